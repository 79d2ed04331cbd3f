// Turns the pointer events of the plane viewport into pans, clicks and drags.
import { useEventListener } from '@vueuse/core'
import { computed, ref, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import type { Vec2 } from '../../src-worker/geometry/vector'
import { isTextField } from '../commands/keys'
import { useCamera } from '../plane/camera'
import { routesExtension } from '../routes/extension'
import { useReplay } from '../stores/replay'
import { useTools } from '../stores/tools'
import type { Drag, PlaneTool, Pointer } from '../tools/planeTool'
import { fromPixels } from './view'

type Gesture =
  | { state: 'idle' }
  | { state: 'panning'; lastPx: Vec2 }
  | { state: 'pressed'; start: Pointer; downPx: Vec2 }
  | { state: 'dragging'; drag: Drag }

export interface Gestures {
  pointer: ComputedRef<Pointer | undefined>
  drag: ComputedRef<Drag | undefined>
  /** The CSS cursor. */
  cursor: ComputedRef<string>
}

const DRAG_THRESHOLD_PX = 4
const ZOOM_PER_WHEEL_PX = 0.0018
/** A trackpad's pinch comes as a wheel with Ctrl held, in much smaller steps. */
const ZOOM_PER_PINCH_PX = 0.01
const WHEEL_LINE_PX = 33

export function useGestures(element: Readonly<Ref<HTMLElement | null>>, tool: Readonly<Ref<PlaneTool>>): Gestures {
  const camera = useCamera()
  const tools = useTools()
  const replay = useReplay()
  const gesture = shallowRef<Gesture>({ state: 'idle' })
  const pixel = shallowRef<Vec2>()
  const shift = ref(false)
  const ctrl = ref(false)
  const spaceHeld = ref(false)

  const pointer = computed((): Pointer | undefined => {
    const { view } = camera
    return (
      pixel.value && { at: fromPixels(view, pixel.value), pixel: 1 / view.scale, shift: shift.value, ctrl: ctrl.value }
    )
  })
  const drag = computed(() => (gesture.value.state === 'dragging' ? gesture.value.drag : undefined))
  const pans = computed(() => spaceHeld.value || (replay.replay !== undefined && !tool.value.worksInReplay))

  function noteKeys(event: MouseEvent | KeyboardEvent): void {
    shift.value = event.shiftKey
    ctrl.value = event.ctrlKey || event.metaKey
  }

  function track(event: MouseEvent): Vec2 {
    const { left, top } = element.value!.getBoundingClientRect()
    noteKeys(event)
    return (pixel.value = [event.clientX - left, event.clientY - top])
  }

  function settle(): void {
    gesture.value = { state: 'idle' }
    tools.cancelDrag = undefined
  }

  function cancel(): void {
    drag.value?.cancel()
    settle()
  }

  function press(event: PointerEvent): void {
    if (gesture.value.state !== 'idle') return
    const downPx = track(event)
    element.value!.focus()
    element.value!.setPointerCapture(event.pointerId)
    if (event.button !== 0 || pans.value) gesture.value = { state: 'panning', lastPx: downPx }
    else gesture.value = { state: 'pressed', start: pointer.value!, downPx }
  }

  function move(event: PointerEvent): void {
    const [x, y] = track(event)
    const now = gesture.value
    if (now.state === 'panning') {
      camera.pan([x - now.lastPx[0], y - now.lastPx[1]])
      now.lastPx = [x, y]
    } else if (now.state === 'pressed' && Math.hypot(x - now.downPx[0], y - now.downPx[1]) > DRAG_THRESHOLD_PX) {
      const started = (tool.value.grabsHandles && routesExtension.grab?.(now.start)) || tool.value.grab?.(now.start)
      if (!started) return
      gesture.value = { state: 'dragging', drag: started }
      tools.cancelDrag = cancel
    }
  }

  function release(event: PointerEvent): void {
    const now = gesture.value
    track(event)
    settle()
    if (now.state === 'pressed') tool.value.click?.(pointer.value!)
    if (now.state === 'dragging') {
      now.drag.move?.(pointer.value!)
      now.drag.end(pointer.value!)
    }
  }

  function zoom(event: WheelEvent): void {
    event.preventDefault()
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_LINE_PX)
    const rate = event.ctrlKey && Math.abs(pixels) < WHEEL_LINE_PX ? ZOOM_PER_PINCH_PX : ZOOM_PER_WHEEL_PX
    camera.zoom(Math.exp(-pixels * rate), track(event))
  }

  function noteKeyChange(event: KeyboardEvent): void {
    noteKeys(event)
    if (event.key !== ' ' || isTextField(event.target)) return
    spaceHeld.value = event.type === 'keydown'
    if (pixel.value) event.preventDefault()
  }

  // A drag also follows a zoom, and a modifier key pressed while the pointer rests.
  watch(pointer, (now) => now && drag.value?.move?.(now))
  useEventListener(element, 'pointerdown', press)
  useEventListener(element, 'pointermove', move)
  useEventListener(element, 'pointerup', release)
  useEventListener(element, 'pointercancel', cancel)
  useEventListener(element, 'pointerleave', () => (pixel.value = undefined))
  useEventListener(element, 'wheel', zoom, { passive: false })
  useEventListener(element, 'contextmenu', (event) => event.preventDefault())
  // On Linux, letting go of the middle button would also paste.
  useEventListener(element, 'mouseup', (event) => event.button === 1 && event.preventDefault())
  useEventListener(['keydown', 'keyup'], noteKeyChange)
  useEventListener('blur', () => (spaceHeld.value = false))

  const cursor = computed(() => {
    if (gesture.value.state === 'panning') return 'grabbing'
    return pans.value ? 'grab' : (tool.value.cursor ?? 'crosshair')
  })
  return { pointer, drag, cursor }
}
