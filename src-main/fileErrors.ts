import { getSystemErrorMap } from 'node:util'

const PLAIN_REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
}

export const errorCode = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code

/** Why the operating system refused, in words. Undefined for an error that is not the system's. */
export function reasonOf(error: unknown): string | undefined {
  const { code, errno } = (error ?? {}) as NodeJS.ErrnoException
  if (code === undefined || errno === undefined) return undefined
  return PLAIN_REASONS[code] ?? getSystemErrorMap().get(errno)?.[1] ?? code
}
