<script setup lang="ts">
import { useMeshing } from '../stores/meshing'

const meshing = useMeshing()
</script>

<template>
  <div v-if="meshing.paused" class="paused floating" role="status">
    <p>Your sketch is back. Meshing waits, in case it took all the memory: check the settings, or save first.</p>
    <button class="button primary" @click="meshing.resume()">Mesh Now</button>
  </div>
</template>

<style scoped>
.paused {
  position: absolute;
  bottom: 32px;
  left: 50%;
  display: flex;
  align-items: center;
  gap: 12px;
  width: max-content;
  max-width: 90%;
  padding: 8px 8px 8px 14px;
  translate: -50%;
}

.button {
  flex: none;
}
</style>
