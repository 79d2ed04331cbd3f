# Paths are from the project's root. `npm run package` reads this file.
appId: org.meshwright.editor
copyright: Copyright © 2026 The Meshwright authors
artifactName: ${name}-${version}-${os}-${arch}.${ext}
icon: resources/icon.svg
directories:
  output: release
  buildResources: packaging
publish: null

# The bundles are complete: the application has no node_modules and no native code of its own.
files:
  - out/**
npmRebuild: false
extraResources:
  - from: LICENSE
    to: LICENSE.txt
  - from: out/renderer/THIRD-PARTY-LICENSES.txt
    to: THIRD-PARTY-LICENSES.txt

# The executable runs our application and cannot be made to run other code.
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  onlyLoadAppFromAsar: true
  resetAdHocDarwinSignature: true

fileAssociations:
  - ext: mwp
    name: Meshwright project
    description: Meshwright project
    mimeType: application/x-meshwright-project
    role: Editor
    rank: Owner

extraMetadata:
  desktopName: meshwright-editor.desktop
  author:
    name: The Meshwright authors

linux:
  target: [AppImage, tar.gz]
  # `meshwright` is the command line.
  executableName: meshwright-editor
  # The default would switch Chromium's sandbox off. electron-builder adds `%U` itself.
  executableArgs: []
  syncDesktopName: true
  category: Science;Engineering
  synopsis: Mesh editor

win:
  target: [nsis, zip]
nsis:
  oneClick: false
  # Only an installation for all users can register a file type.
  perMachine: true
  allowToChangeInstallationDirectory: true

mac:
  target:
    - target: dmg
      arch: [arm64, x64]
  category: public.app-category.graphics-design
