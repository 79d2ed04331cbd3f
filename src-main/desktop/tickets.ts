// Large bytes cross the bridge in pieces, each way, and wait here under a ticket.
import type { Parcel } from '../bridge'

const PIECE_BYTES = 2 ** 20

const waiting = new Map<number, Uint8Array>()
let lastTicket = 0

export function deposit(bytes: Uint8Array): number {
  waiting.set(++lastTicket, bytes)
  return lastTicket
}

export function redeem(ticket: number): Uint8Array {
  const bytes = waiting.get(ticket)
  if (!bytes) throw new Error('Unknown ticket.')
  waiting.delete(ticket)
  return bytes
}

export function redeemPiece(ticket: number): Uint8Array {
  const bytes = redeem(ticket)
  if (bytes.length > PIECE_BYTES) waiting.set(ticket, bytes.subarray(PIECE_BYTES))
  // A view would take all of its buffer across.
  return new Uint8Array(bytes.subarray(0, PIECE_BYTES))
}

/** For when the page that held the tickets has gone. */
export const forgetTickets = (): void => waiting.clear()

/** A reply with a parcel in place of any bytes in it. */
export function withParcels(reply: unknown): unknown {
  if (reply instanceof Uint8Array) return { ticket: deposit(reply), size: reply.length } satisfies Parcel
  if (typeof reply !== 'object' || reply === null || Array.isArray(reply)) return reply
  return Object.fromEntries(Object.entries(reply).map(([name, part]) => [name, withParcels(part)]))
}
