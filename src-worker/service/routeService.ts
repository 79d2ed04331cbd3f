import type { Session } from './session'

export function routeService(_session: Session): object {
  return {}
}
