export const TUNE: Record<string, string> = {
  ...(globalThis as { process?: { env: Record<string, string> } }).process?.env,
}
