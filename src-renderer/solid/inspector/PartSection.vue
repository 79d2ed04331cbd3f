<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue'
import { runCommand } from '../../commands/command'
import CheckField from '../../controls/CheckField.vue'
import ChoiceList from '../../controls/ChoiceList.vue'
import InspectorSection from '../../controls/InspectorSection.vue'
import { formatCount } from '../../format'
import LabelFields from '../../panels/LabelFields.vue'
import SizeField from '../../panels/SizeField.vue'
import { useDocument } from '../../stores/document'
import { partCommands } from '../commands'
import { tintOfLabel } from '../look'
import { isHole, useParts } from '../parts'

const ROWS = 5
const doc = useDocument()
const parts = useParts()
const list = useTemplateRef('list')
const others = (): { label: number }[] => parts.all.filter((_, part) => !parts.selected.has(part))

const summaries = computed(() => {
  let holes = 0
  return parts.all.map((part) => {
    const { label } = part
    const name = parts.names.get(label)?.name
    const standIn = isHole(part) ? `Hole ${++holes}` : label ? `${parts.kind.one} ${label}` : 'No label'
    const tint = tintOfLabel(label)
    const swatch = tint && { background: tint.colour, opacity: tint.strength }
    return { name, standIn, swatch, size: isHole(part) ? undefined : parts.seedOf(part).size }
  })
})

/** The part in each row. Those with a name come first, and those of one name together. */
const order = computed(() => {
  const rankOf = (part: number): number => (summaries.value[part].name ? parts.all[part].label : Number.MAX_VALUE)
  return [...parts.all.keys()].sort((a, b) => rankOf(a) - rankOf(b))
})
const note = computed(
  () => `${parts.chosen.length > 0 ? `${parts.chosen.length} of ` : ''}${formatCount(parts.all.length)}`,
)
const canBeHoles = computed(() => parts.all.some((part, index) => !isHole(part) && !parts.selected.has(index)))

function showChosen(): void {
  const [first, second] = parts.selected
  if (first !== undefined && second === undefined) list.value?.goTo(order.value.indexOf(first))
}

watch(() => parts.chosen, showChosen, { flush: 'post' })
</script>

<template>
  <InspectorSection :title="parts.kind.many" :note="note">
    <ChoiceList
      ref="list"
      v-slot="{ item }"
      :label="parts.kind.many"
      :count="order.length"
      :rows="ROWS"
      :item-at="(row) => order[row]"
      :selected="parts.selected"
      @choose="parts.selected = $event"
      @activate="runCommand(partCommands.fitSelection)"
    >
      <i :class="{ hole: isHole(parts.all[item]) }" :style="summaries[item].swatch" />
      <span :class="{ faint: !summaries[item].name }">{{ summaries[item].name ?? summaries[item].standIn }}</span>
      <small v-if="summaries[item].size" class="faint figures">size {{ summaries[item].size }}</small>
    </ChoiceList>
    <p v-if="parts.chosen.length === 0" class="faint">
      Click a {{ parts.kind.one.toLowerCase() }} to name it. Exports carry the names.
    </p>
    <template v-else-if="!parts.chosen.some(isHole)">
      <LabelFields
        :of="parts.kind.of"
        :noun="parts.kind.one"
        :numbers="parts.chosen.map(({ label }) => label)"
        :others="others"
        :edits="(label) => parts.seedEdits({ label })"
      />
      <SizeField
        :label="`${parts.kind.one} size`"
        :sizes="parts.chosen.map((part) => parts.seedOf(part).size)"
        :edits="(size) => parts.seedEdits({ size })"
      />
    </template>
    <CheckField
      v-if="parts.kind.of === 'cell' && parts.chosen.length > 0 && canBeHoles"
      label="Hole"
      help="A hole is left empty. A cavity that is no hole is filled, as a body of its own."
      :value="parts.chosen.every(isHole)"
      @change="doc.edit($event ? 'Make Hole' : 'Fill Hole', parts.seedEdits({ hole: $event }))"
    />
  </InspectorSection>
</template>

<style scoped>
i {
  flex: none;
  width: 11px;
  height: 11px;
  border-radius: 3px;
  background: var(--border);
}

.hole {
  border: 1px dashed var(--text-faint);
  background: none;
}

span {
  flex: 1;
  overflow: hidden;
  text-overflow: ellipsis;
}
</style>
