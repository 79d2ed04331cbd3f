<script setup lang="ts">
import { ref } from 'vue'
import InspectorSection from '../controls/InspectorSection.vue'
import ObjectList from './ObjectList.vue'

/** The list costs a pass over the sketch at every step, so it exists only while it is open. */
const open = ref(false)
</script>

<template>
  <InspectorSection title="Objects" closed @toggle="open = $event.target.open">
    <ObjectList v-if="open" />
  </InspectorSection>
</template>
