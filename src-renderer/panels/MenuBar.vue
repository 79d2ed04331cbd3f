<script setup lang="ts">
// Stands in for the native menu bar in a browser.
import { Check } from '@lucide/vue'
import {
  MenubarContent,
  MenubarItem,
  MenubarMenu,
  MenubarPortal,
  MenubarRoot,
  MenubarSeparator,
  MenubarTrigger,
} from 'reka-ui'
import type { MenuModel } from '../../src-main/bridge'
import { keyLabel } from '../commands/keys'

defineProps<{ menus: MenuModel[] }>()
defineEmits<{ command: [id: string] }>()
</script>

<template>
  <MenubarRoot class="menu-bar">
    <MenubarMenu v-for="{ label, groups } in menus" :key="label">
      <MenubarTrigger>{{ label }}</MenubarTrigger>
      <MenubarPortal>
        <MenubarContent class="menu floating" :side-offset="4" @close-auto-focus.prevent>
          <template v-for="(group, index) in groups" :key="index">
            <MenubarSeparator v-if="index > 0" />
            <MenubarItem
              v-for="entry in group"
              :key="entry.id"
              :disabled="!entry.enabled"
              @select="$emit('command', entry.id)"
            >
              <Check v-if="entry.checked" :size="14" />
              <span>{{ entry.label }}</span>
              <kbd v-if="entry.key" aria-hidden="true">{{ keyLabel(entry.key) }}</kbd>
            </MenubarItem>
          </template>
        </MenubarContent>
      </MenubarPortal>
    </MenubarMenu>
  </MenubarRoot>
</template>

<style>
.menu-bar {
  display: flex;
  padding-right: 8px;
  border-right: 1px solid var(--border);
}

.menu-bar button {
  height: 28px;
  padding: 0 8px;
}

.menu-bar button:hover,
.menu-bar [data-state='open'],
.menu [data-highlighted] {
  background: var(--surface-hover);
}

.menu {
  z-index: 10;
  min-width: 230px;
  padding: 4px;
  outline: none;
}

.menu [role='menuitem'] {
  display: grid;
  grid-template-columns: 22px 1fr auto;
  align-items: center;
  height: 27px;
  padding: 0 8px 0 6px;
  border-radius: 4px;
  outline: none;
}

.menu span {
  grid-column: 2;
  padding-right: 24px;
}

.menu [data-disabled] {
  opacity: 0.4;
}

.menu [role='separator'] {
  height: 1px;
  margin: 4px;
  background: var(--border);
}
</style>
