<script setup lang="ts">
import { ChevronRight } from '@lucide/vue'

defineProps<{ title: string; note?: string; closed?: boolean }>()
</script>

<template>
  <details :open="!closed" :aria-label="title">
    <summary>
      <ChevronRight :size="13" />
      <h2>{{ title }}</h2>
      <span class="faint figures">{{ note }}</span>
    </summary>
    <div class="body"><slot /></div>
  </details>
</template>

<style scoped>
details {
  border-bottom: 1px solid var(--border);
}

summary {
  display: flex;
  align-items: center;
  gap: 4px;
  height: 34px;
  padding: 0 14px 0 10px;
  cursor: pointer;
}

summary svg {
  color: var(--text-faint);
  transition: rotate 0.12s;
}

[open] > summary svg {
  rotate: 90deg;
}

h2 {
  flex: 1;
  font-size: inherit;
  font-weight: 600;
}

.body {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
  padding: 0 14px 14px;
}
</style>
