import type { Session } from './session'

export function spaceService(_session: Session): object {
  return {}
}
