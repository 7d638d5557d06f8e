/*
 * IBM mainframe control blocks, written by `cb export c`. C11.
 *
 * Every member is an array of bytes, so the structs are packed under any compiler and a big-endian number cannot be
 * read by mistake in the host's order: use CB_GET. A struct starts with its block's prefix, if it has one.
 * NAME_OFFSET is the offset as the manual prints it; the member lies at NAME_OFFSET - BLOCK_START.
 */
#include <stddef.h>
#include <stdint.h>

#ifndef CB_GET
static inline uint64_t cb_big_endian(const uint8_t *bytes, size_t length) {
    uint64_t value = 0;
    while (length--) value = value << 8 | *bytes++;
    return value;
}
/* The unsigned value of a member of up to 8 bytes. */
#define CB_GET(member) cb_big_endian(member, sizeof(member))
#endif
