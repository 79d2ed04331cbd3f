// Comes before the commands that must work in a fresh clone with no set-up.
import { installDependencies } from './dependencies.js'

installDependencies(new URL('..', import.meta.url))
