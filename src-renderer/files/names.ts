export const PROJECT_KIND = { name: 'Meshwright project', extensions: ['mwp'] }

export const stemOf = (name: string): string => name.replace(/\.[^.]+$/, '')

export const hasExtension = (name: string, extension: string): boolean => name.toLowerCase().endsWith(`.${extension}`)

export const isProject = (name: string): boolean => hasExtension(name, PROJECT_KIND.extensions[0])
