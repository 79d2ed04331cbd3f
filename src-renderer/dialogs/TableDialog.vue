<script setup lang="ts">
// Asks how to read a table, and shows its first rows as they would be read.
import { computed, shallowRef, watch } from 'vue'
import type { ReadOptions } from '../../src-worker/formats/format'
import type { TablePreview } from '../../src-worker/formats/read/table/preview'
import SelectField from '../controls/SelectField.vue'
import { useJobs } from '../stores/jobs'
import { withoutFlagAdvice } from '../wording'
import ModalDialog from './ModalDialog.vue'

const props = defineProps<{
  file: { name: string; bytes: Uint8Array }
  question: string
  first: TablePreview
  dimension?: 2 | 3
}>()
defineEmits<{ answer: [options: ReadOptions] }>()

const SEPARATORS = [
  ['comma', 'Comma'],
  ['semicolon', 'Semicolon'],
  ['tab', 'Tab'],
  ['space', 'Spaces'],
  ['bar', 'Bar |'],
] as const
const DECIMAL_MARKS = [
  ['point', 'Point, 1.5'],
  ['comma', 'Comma, 1,5'],
] as const
const THIRD_COLUMN = [
  [3, 'A coordinate in space'],
  [2, "The point's value"],
] as const
const NO_COLUMN = -1

type Choice = Pick<TablePreview, 'separator' | 'decimal' | 'columns'>
const choice = shallowRef<Choice>(props.first)
const preview = shallowRef(props.first)
const thirdMeans = shallowRef<2 | 3>(props.dimension ?? 3)
const checked = shallowRef<Choice>()

const names = computed(() => {
  const count = Math.max(preview.value.header.length, ...preview.value.rows.map((row) => row.length))
  return Array.from({ length: count }, (_, column) => preview.value.header[column] || `Column ${column + 1}`)
})
const columnOptions = computed(() => names.value.map((name, column) => [column, name] as const))

const tableOptions = ({ separator, decimal, columns }: Choice): ReadOptions => ({
  separator,
  decimal,
  columns: columns.map((column) => String(column + 1)),
})
const answer = (): ReadOptions => ({
  ...tableOptions(choice.value),
  dimension: choice.value.columns.length > 2 ? thirdMeans.value : props.dimension,
})

const previewWith = (options: ReadOptions): Promise<TablePreview | null> =>
  useJobs().run('read', 'Reading the table', (engine) => engine.previewTable(props.file, options))

/** Another separator gives other columns, so the rest is guessed afresh. */
async function setSeparator(separator: Choice['separator']): Promise<void> {
  choice.value = (await previewWith({ separator })) ?? choice.value
}

function setColumn(axis: number, column: number): void {
  const columns = Object.assign([...choice.value.columns], { [axis]: column }).filter((other) => other !== NO_COLUMN)
  choice.value = { ...choice.value, columns }
}

async function check(chosen: Choice): Promise<void> {
  const result = await previewWith(tableOptions(chosen))
  if (result) [preview.value, checked.value] = [result, chosen]
}

watch(choice, check, { immediate: true })
</script>

<template>
  <ModalDialog :title="`How is ${file.name} laid out?`" :width="640" @submit="$emit('answer', answer())">
    <p class="faint">{{ withoutFlagAdvice(question) }}</p>
    <div class="choices">
      <div>
        <SelectField label="Separator" :value="choice.separator" :options="SEPARATORS" @change="setSeparator" />
        <SelectField
          label="Decimal mark"
          :value="choice.decimal"
          :options="DECIMAL_MARKS"
          @change="choice = { ...choice, decimal: $event }"
        />
        <SelectField
          v-if="choice.columns.length > 2 && !dimension"
          label="z is"
          :value="thirdMeans"
          :options="THIRD_COLUMN"
          @change="thirdMeans = $event"
        />
      </div>
      <div>
        <SelectField
          v-for="(axis, index) in ['x', 'y', 'z']"
          :key="axis"
          :label="`Column of ${axis}`"
          :value="choice.columns[index] ?? NO_COLUMN"
          :options="axis === 'z' ? [[NO_COLUMN, 'None'], ...columnOptions] : columnOptions"
          @change="setColumn(index, $event)"
        />
      </div>
    </div>
    <div class="rows">
      <table class="figures">
        <thead>
          <tr>
            <th v-for="(name, column) in names" :key="column" :class="{ used: choice.columns.includes(column) }">
              <b>{{ 'xyz'[choice.columns.indexOf(column)] }}</b> {{ name }}
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(row, index) in preview.rows" :key="index">
            <td v-for="(cell, column) in row" :key="column" :class="{ faint: !choice.columns.includes(column) }">
              {{ cell }}
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <p v-if="checked && preview.problem" class="fault" role="alert">{{ withoutFlagAdvice(preview.problem.message) }}</p>
    <template #actions>
      <button class="button primary" :disabled="checked !== choice || preview.problem !== undefined">Read Table</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.choices {
  display: grid;
  grid-template-columns: 1fr 1fr;
  align-items: start;
  gap: 28px;
}

.choices > div {
  display: grid;
  gap: 6px;
}

.rows {
  height: 230px;
  overflow: auto;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}

table {
  width: 100%;
  border-spacing: 0;
  text-align: right;
  white-space: nowrap;
}

th,
td {
  padding: 3px 10px;
  border-bottom: 1px solid var(--border);
}

th {
  position: sticky;
  top: 0;
  background: var(--surface-sunken);
  font-weight: 500;
}

.used {
  background: var(--accent-soft);
}

b {
  color: var(--accent);
}

.fault {
  color: var(--danger);
}
</style>
