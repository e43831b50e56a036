// Runtime: decodes input in UTF-8, UTF-16, UTF-32 or Windows-1252, with any line ends, to UTF-8. It
// reads no further ahead than it must, since a person may be typing.
#pragma once

#include "codegen/runtime/base.h"

// A zeroed one is at the start of the input.
typedef struct {
    size_t width; // of a code unit, in bytes; 0 until that is known
    bool is_big_endian;
    uint32_t previous;    // the last character decoded
    int64_t stray_excess; // bytes that were not UTF-8, minus characters that were
} rt_decoder;

// A byte of Windows-1252 is its own Unicode code, except from 0x80 to 0x9F. The five bytes that the
// code page leaves undefined are kept as they are, as Windows does.
RT_SELDOM static uint32_t rt_from_windows_1252(unsigned char byte) {
    static const uint16_t from_0x80[] = {
        0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178,
    };
    return byte >= 0x80 && byte < 0xA0 ? from_0x80[byte - 0x80] : byte;
}

RT_SELDOM static bool rt_is_character(uint32_t code) {
    return code < 0xD800 || (code > 0xDFFF && code <= 0x10FFFF);
}

// The length of the UTF-8 character at `bytes`: over `count` if it is cut short, 0 if it is none.
RT_SELDOM static size_t rt_from_utf8(const unsigned char *bytes, size_t count, uint32_t *code) {
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    const size_t length = 2U + (bytes[0] >= 0xE0) + (bytes[0] >= 0xF0);
    *code = bytes[0];
    if (*code < 0xC2 || *code > 0xF4) {
        return *code < 0x80;
    }
    *code &= 0x7FU >> length;
    for (size_t i = 1; i < length && i < count; i++) {
        if ((bytes[i] & 0xC0) != 0x80) {
            return 0;
        }
        *code = *code << 6 | (bytes[i] & 0x3F);
    }
    return length > count || (*code >= least[length] && rt_is_character(*code)) ? length : 0;
}

RT_SELDOM static char *rt_to_utf8(char *out, uint32_t code) {
    int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    *out++ = (char)(more > 0 ? 0xFF80U >> more | code >> 6 * more : code);
    while (more-- > 0) {
        *out++ = (char)(0x80 | (code >> 6 * more & 0x3F));
    }
    return out;
}

// Bytes that have arrived. `is_last` if no more will.
typedef struct {
    const unsigned char *bytes;
    size_t count;
    bool is_last;
} rt_raw;

// Tells the width from the byte-order mark, or from the zeros beside an ASCII character. Returns
// false if it needs more bytes.
RT_SELDOM static bool rt_choose_width(rt_decoder *decoder, rt_raw raw) {
    unsigned char start[4] = {1, 1, 1, 1};
    memcpy(start, raw.bytes, raw.count < 4 ? raw.count : 4);
    const bool is_big = start[0] == 0 || (start[0] == 0xFE && start[1] == 0xFF);
    const bool is_little = !is_big && (start[1] == 0 || (start[0] == 0xFF && start[1] == 0xFE));
    if (!raw.is_last && raw.count < (is_big || is_little ? 4U : 1U + (start[0] >= 0xFE))) {
        return false;
    }
    const unsigned char *upper_half = is_big ? start : start + 2;
    decoder->is_big_endian = is_big;
    decoder->width = 1;
    if ((is_big || is_little) && raw.count > 1) {
        decoder->width = upper_half[0] == 0 && upper_half[1] == 0 ? 4 : 2;
    }
    return true;
}

RT_SELDOM static uint32_t rt_code_unit(const rt_decoder *decoder, const unsigned char *bytes) {
    uint32_t unit = 0;
    for (size_t i = 0; i < decoder->width; i++) {
        unit = unit << 8 | bytes[decoder->is_big_endian ? i : decoder->width - 1 - i];
    }
    return unit;
}

// These two return how many bytes the next character takes: 0 if they have yet to arrive.
RT_SELDOM static size_t rt_next_wide(const rt_decoder *decoder, rt_raw raw, uint32_t *code) {
    *code = raw.count < decoder->width ? 0xD800 : rt_code_unit(decoder, raw.bytes);
    if (*code >> 10 == 0xD800 >> 10 && raw.count < 4) {
        *code = 0xFFFD;
        return raw.is_last ? raw.count : 0;
    }
    const bool may_be_pair = *code >> 10 == 0xD800 >> 10 && decoder->width == 2;
    const uint32_t second = may_be_pair ? rt_code_unit(decoder, raw.bytes + 2) : 0;
    if (second >> 10 == 0xDC00 >> 10) {
        *code = 0x10000 + ((*code & 0x3FF) << 10 | (second & 0x3FF));
        return 4;
    }
    *code = rt_is_character(*code) ? *code : 0xFFFD;
    return decoder->width;
}
RT_SELDOM static size_t rt_next_narrow(rt_decoder *decoder, rt_raw raw, uint32_t *code) {
    const size_t length = rt_from_utf8(raw.bytes, raw.count, code);
    if (length > raw.count && !raw.is_last) {
        return 0;
    }
    // Once most bytes have been Windows-1252, those that look like UTF-8 do so only by chance.
    const bool is_utf8 = length > 0 && length <= raw.count;
    decoder->stray_excess += is_utf8 ? -(length > 1) : 1;
    if (is_utf8 && decoder->stray_excess <= 0) {
        return length;
    }
    *code = rt_from_windows_1252(raw.bytes[0]);
    return 1;
}

// Leaves out byte-order marks, and makes every line end '\n' and every no-break space ' '.
RT_SELDOM static char *rt_put_plainly(rt_decoder *decoder, char *out, uint32_t code) {
    const uint32_t previous = decoder->previous;
    if (code == 0xFEFF && (previous == 0 || previous == '\n')) {
        return out;
    }
    decoder->previous = code;
    if (code == '\r' || code == '\n') {
        return previous == '\r' && code == '\n' ? out : rt_to_utf8(out, '\n');
    }
    return rt_to_utf8(out, code == 0xA0 || code == 0x2007 || code == 0x202F ? ' ' : code);
}

// How many of the next bytes need no decoding: nearly always, all.
RT_OUT_OF_LINE static size_t rt_count_plain(const rt_decoder *decoder, rt_raw raw) {
    const size_t most = decoder->width == 1 && decoder->previous != '\r' ? raw.count : 0;
    size_t count = 0;
    while (count < most && (raw.bytes[count] - 32U < 96 || raw.bytes[count] == '\n')) {
        count++;
    }
    return count;
}

// Decodes `raw` into `out`, and returns the end of what it wrote: up to three bytes for each one
// taken. It leaves fewer than four bytes in `raw`.
RT_SELDOM static char *rt_decode(rt_decoder *decoder, rt_raw *raw, char *out) {
    while (raw->count > 0 && (decoder->width > 0 || rt_choose_width(decoder, *raw))) {
        const size_t plain = rt_count_plain(decoder, *raw);
        if (plain > 0) {
            out = (char *)memcpy(out, raw->bytes, plain) + plain;
            decoder->previous = raw->bytes[plain - 1];
            raw->bytes += plain;
            raw->count -= plain;
            continue;
        }
        uint32_t code = raw->bytes[0];
        size_t length = 1;
        if (decoder->width > 1) {
            length = rt_next_wide(decoder, *raw, &code);
        } else if (code >= 0x80) {
            length = rt_next_narrow(decoder, *raw, &code);
        }
        const bool may_end_dos_file = code == 0x1A && length == raw->count;
        if (length == 0 || (may_end_dos_file && length < 4)) {
            break;
        }
        raw->bytes += length;
        raw->count -= length;
        out = rt_put_plainly(decoder, out, code);
    }
    return out;
}
