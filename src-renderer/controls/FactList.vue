<script setup lang="ts">
defineProps<{ facts: (readonly [name: string, value: string])[] }>()
</script>

<template>
  <dl>
    <div v-for="[name, value] in facts" :key="name" class="field">
      <dt>{{ name }}</dt>
      <dd class="figures" :aria-label="name">{{ value }}</dd>
    </div>
  </dl>
</template>

<style scoped>
.field {
  min-height: 21px;
}

dd {
  user-select: text;
}
</style>
