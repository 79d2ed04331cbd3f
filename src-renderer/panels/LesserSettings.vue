<script setup lang="ts">
// Settings that stay folded away until they are asked for, or in force.
import { ref } from 'vue'
import type { MeshOptions } from '../../src-worker/project/sketch/settings'
import CheckField from '../controls/CheckField.vue'
import NumberField from '../controls/NumberField.vue'
import type { NumberRules } from '../controls/numberRules'
import { useDocument } from '../stores/document'

type KeyOf<Value> = {
  [Key in keyof MeshOptions]-?: MeshOptions[Key] extends Value | undefined ? Key : never
}[keyof MeshOptions]

defineProps<{
  numbers: readonly ({ key: KeyOf<number>; label: string; placeholder: string; help: string } & NumberRules)[]
  switches: readonly { key: KeyOf<boolean>; label: string }[]
}>()

const doc = useDocument()
const showsAll = ref(false)

const shown = <Setting extends { key: keyof MeshOptions }>(all: readonly Setting[]): Setting[] =>
  all.filter(({ key }) => showsAll.value || doc.sketch.settings[key] !== undefined)
</script>

<template>
  <NumberField
    v-for="{ key, ...field } in shown(numbers)"
    :key="key"
    optional
    positive
    v-bind="field"
    :value="doc.sketch.settings[key]"
    @change="doc.changeSettings({ [key]: $event })"
  />
  <CheckField
    v-for="{ key, label } in shown(switches)"
    :key="key"
    :label="label"
    :value="doc.sketch.settings[key]"
    @change="doc.changeSettings({ [key]: $event || undefined })"
  />
  <button class="more" :aria-expanded="showsAll" @click="showsAll = !showsAll">
    {{ showsAll ? 'Fewer settings' : 'More settings' }}
  </button>
</template>

<style scoped>
.more {
  justify-self: start;
  color: var(--accent);
}
</style>
