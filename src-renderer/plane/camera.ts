import { useDevicePixelRatio } from '@vueuse/core'
import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import { boundsOf, type Bounds, type Vec2 } from '../../src-worker/geometry/vector'
import { boundsOfItems, boundsOfSketch } from '../editing/items'
import { useDocument } from '../stores/document'
import { useSelection } from '../stores/selection'
import { fittedTo, zoomedAbout, type View } from '../viewport/view'

const BLANK_PAGE: Bounds = { min: [0, 0], max: [100, 60] }
/** A lone place is shown this many times closer than the whole sketch. */
const CLOSE_UP = 12
/** Several places are shown with some of their surroundings. */
export const SURROUNDINGS = 0.6

export const useCamera = defineStore('camera', () => {
  const doc = useDocument()
  const view = shallowRef<View>({ centre: [0, 0], scale: 1, width: 1, height: 1 })

  function sketchBounds(): Bounds {
    const bounds = boundsOfSketch(doc.sketch)
    return bounds.min[0] <= bounds.max[0] ? bounds : BLANK_PAGE
  }

  function show(bounds: Bounds, factor: number): void {
    const fitted = fittedTo(view.value, bounds, fittedTo(view.value, sketchBounds()).scale * CLOSE_UP)
    view.value = { ...fitted, scale: fitted.scale * factor }
  }

  function pan([right, down]: Vec2): void {
    const { centre, scale } = view.value
    view.value = { ...view.value, centre: [centre[0] - right / scale, centre[1] + down / scale] }
  }

  function zoom(factor: number, aboutPx: Vec2 = [view.value.width / 2, view.value.height / 2]): void {
    view.value = zoomedAbout(view.value, aboutPx, factor)
  }

  return {
    view,
    pixelRatio: useDevicePixelRatio().pixelRatio,
    pan,
    zoom,
    fitSelection: () => show(boundsOfItems(doc.sketch, useSelection()), 1),
    fitAll: () => void (view.value = fittedTo(view.value, sketchBounds())),
    showPlaces: (places: number[][], factor = SURROUNDINGS) =>
      show(
        boundsOf(
          places.flatMap(([x, y]) => [x, y]),
          2,
        ),
        factor,
      ),
    resize: ({ width, height }: Pick<View, 'width' | 'height'>) => void (view.value = { ...view.value, width, height }),
  }
})
