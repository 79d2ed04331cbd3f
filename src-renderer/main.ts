import '@fontsource-variable/inter/wght.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import EditorShell from './EditorShell.vue'
import { useProblems } from './stores/problems'
import './styles/theme.css'
import './styles/controls.css'

const app = createApp(EditorShell).use(createPinia())

function reportBug(error: unknown): void {
  console.error(error)
  const cause = error instanceof Error ? error.message : String(error)
  useProblems().refuse({ code: 'bug', message: `Meshwright hit a fault of its own: ${cause}`, at: [] })
}

app.config.errorHandler = reportBug
window.addEventListener('unhandledrejection', (event) => reportBug(event.reason))
app.mount('#app')
