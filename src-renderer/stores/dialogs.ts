import { defineStore } from 'pinia'
import { shallowRef, type Component } from 'vue'

interface OpenDialog {
  component: Component
  props: object
  answer(value: unknown): void
}

export const useDialogs = defineStore('dialogs', () => {
  const current = shallowRef<OpenDialog>()

  /** Shows a component built on `ModalDialog`, and resolves with what it emits as `answer`: null when dismissed. */
  function ask<Answer>(component: Component, props: object = {}): Promise<Answer | null> {
    current.value?.answer(null)
    return new Promise((resolve) => {
      const answer = (value: unknown): void => {
        current.value = undefined
        resolve(value as Answer | null)
      }
      current.value = { component, props, answer }
    })
  }

  return { current, ask }
})
