// The engine as the editor's workers expose it. One of them follows the sketch edit by edit; the others are handed
// whole jobs and may be ended at any moment.
import { expose } from 'comlink'
import { packTransfers } from './project/sketch/transfers'
import { dragService } from './service/dragService'
import { fileService } from './service/fileService'
import { gapService } from './service/gapService'
import { indexService } from './service/indexService'
import { planeService } from './service/planeService'
import { routeService } from './service/routeService'
import { announceLife } from './service/replies'
import { Session, sessionService } from './service/session'
import { solidService } from './service/solidService'
import { spaceService } from './service/spaceService'

const session = new Session()

const service = {
  ...sessionService(session),
  ...fileService,
  ...indexService,
  ...planeService(session),
  ...gapService(session),
  ...dragService(),
  ...routeService(session),
  ...spaceService(session),
  ...solidService(session),
}

export type Service = typeof service

packTransfers()
expose(service)
announceLife()
