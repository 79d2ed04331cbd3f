import { defineStore } from 'pinia'
import { shallowRef, watch } from 'vue'
import type { RecentFile } from '../../src-main/bridge'
import { host } from '../host/host'
import { useDocument } from '../stores/document'
import { openChosen } from './opening'

export const useRecent = defineStore('recent', () => {
  const doc = useDocument()
  const files = shallowRef<RecentFile[]>([])
  const refresh = async (): Promise<void> => void (files.value = await host.recentFiles())

  watch([() => doc.generation, () => doc.file], refresh, { immediate: true })

  return {
    files,
    open: async ({ token }: RecentFile) => openChosen(await host.reopenFile(token)).then(refresh),
    forget: () => host.forgetRecentFiles().then(refresh),
  }
})
