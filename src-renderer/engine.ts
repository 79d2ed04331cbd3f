import { EngineWorker, type Engine } from './engineWorker'
import { LiveWorker } from './liveWorker'

export type { Engine }

const startWorker = (): EngineWorker => new EngineWorker()

let live: LiveWorker | undefined
let spare: LiveWorker | undefined

export const liveWorker = (): LiveWorker => (live ??= new LiveWorker(startWorker))

/** The worker that holds a copy of the sketch. Calls are answered in order, so each sees every edit made before it. */
export const liveEngine = (): Engine => liveWorker().engine

/** For quick work that must not wait for the sketch's mesh. */
export const spareEngine = (): Engine => (spare ??= new LiveWorker(startWorker)).engine
