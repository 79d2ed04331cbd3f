import { useCamera } from '../plane/camera'
import type { Drag, PlaneTool, Pointer } from './planeTool'

/** Lets typed numbers work a tool that has no entry of its own: `x, y` is a click, and `x, y, x, y` a box. */
export function withTypedClicks(tool: PlaneTool, box?: (start: Pointer) => Drag): PlaneTool {
  function accept(numbers: number[], relative: boolean): boolean {
    // `@` stands for Shift, which adds to the selection.
    const pointerAt = (first: number): Pointer => ({
      at: [numbers[first], numbers[first + 1]],
      pixel: 1 / useCamera().view.scale,
      shift: relative,
      ctrl: false,
    })
    if (numbers.length === 2) tool.click!(pointerAt(0))
    else if (numbers.length === 4 && box) box(pointerAt(0)).end(pointerAt(2))
    else return false
    return true
  }
  return { ...tool, entry: { quiet: true, placeholder: () => (box ? 'x, y or x, y, x, y' : 'x, y'), accept } }
}
