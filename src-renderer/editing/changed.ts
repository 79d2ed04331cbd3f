/** The item with the changes made, less the fields that they leave undefined. */
export function changed<Item extends object>(item: Item, changes: Partial<Item>): Item {
  return Object.fromEntries(Object.entries({ ...item, ...changes }).filter(([, value]) => value !== undefined)) as Item
}
