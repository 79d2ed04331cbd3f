import '@fontsource-variable/inter/wght.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import EditorShell from './EditorShell.vue'
import { bugProblem, useProblems } from './stores/problems'
import './styles/theme.css'
import './styles/controls.css'

const app = createApp(EditorShell).use(createPinia())

const reportBug = (error: unknown): void => useProblems().refuse(bugProblem(error))

app.config.errorHandler = reportBug
window.addEventListener('unhandledrejection', (event) => reportBug(event.reason))
app.mount('#app')
