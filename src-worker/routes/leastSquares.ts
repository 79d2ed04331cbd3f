/** A pivot this much smaller than its diagonal entry means that the samples do not tell two terms apart. */
const LEAST_PIVOT = 1e-5

/** The coefficients that bring the rows closest to the values; null when the rows do not settle them. */
export function leastSquares(rows: number[][], values: number[], terms: number): number[] | null {
  const system = Array.from({ length: terms }, () => new Float64Array(terms + 1))
  rows.forEach((row, sample) => {
    for (let i = 0; i < terms; i++) {
      for (let j = 0; j < terms; j++) system[i][j] += row[i] * row[j]
      system[i][terms] += row[i] * values[sample]
    }
  })
  const diagonal = system.map((equation, i) => equation[i])
  const negligible = Number.EPSILON * Math.max(...diagonal)
  for (let i = 0; i < terms; i++) {
    if (!(system[i][i] > LEAST_PIVOT * diagonal[i] + negligible)) return null
    for (let other = 0; other < terms; other++) {
      if (other === i) continue
      const factor = system[other][i] / system[i][i]
      for (let j = i; j <= terms; j++) system[other][j] -= factor * system[i][j]
    }
  }
  return system.map((equation, i) => equation[terms] / equation[i])
}
