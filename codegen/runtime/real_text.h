// Runtime: reals as text.
#pragma once

#include "codegen/runtime/text.h"

#include <float.h>

// significand * 10^exponent
typedef struct {
    unsigned long long significand;
    int exponent;
} rt_decimal;

static rt_decimal rt_round_to_digits(rt_real magnitude, int digits) {
    char text[40];
    snprintf(text, sizeof text, "%.*e", digits > 17 ? 16 : digits - 1, (double)magnitude);
    rt_decimal decimal = {0, 0};
    const char *next = text;
    for (; *next != 'e'; next++) {
        if (*next != '.') {
            decimal.significand = decimal.significand * 10 + (unsigned)(*next - '0');
        }
    }
    decimal.exponent = (int)strtol(next + 1, NULL, 10) - (digits - 1);
    return decimal;
}

static rt_real rt_read_back(rt_decimal decimal) {
    char text[40];
    snprintf(text, sizeof text, "%llue%d", decimal.significand, decimal.exponent);
    return RT_STRING_TO_REAL(text, NULL);
}

// The fewest digits that read back as `magnitude`, perhaps followed by zeros.
static rt_decimal rt_shortest_by_trial(rt_real magnitude) {
    const int sure_digits = RT_REAL_BITS == 64 ? DBL_DIG : FLT_DIG;
    const bool is_subnormal = magnitude < (RT_REAL_BITS == 64 ? DBL_MIN : FLT_MIN);
    for (int digits = is_subnormal ? 1 : sure_digits;; digits++) {
        rt_decimal decimal = rt_round_to_digits(magnitude, digits);
        rt_real read = rt_read_back(decimal);
        // Reals are further apart above a power of two than below it, so the next decimal up may
        // read back where the nearest does not.
        if (read < magnitude) {
            decimal.significand++;
            read = rt_read_back(decimal);
        }
        if (read == magnitude) {
            return decimal;
        }
    }
}

// The same, ten times as fast, for reals whose fraction fits in about 60 bits. It adds one decimal
// at a time, until the digits are nearer to `magnitude` than to any other real.
static rt_decimal rt_shortest(rt_real magnitude) {
    const int precision = RT_REAL_BITS == 64 ? DBL_MANT_DIG : FLT_MANT_DIG;
    const double wide = magnitude;
    uint64_t bits;
    memcpy(&bits, &wide, sizeof bits);
    // The real is `rest` / 2^shift, and the next one up is 4 further.
    const uint64_t one = UINT64_C(1) << 52;
    uint64_t rest = (one + bits % one) >> (DBL_MANT_DIG - precision) << 2;
    int shift = 1023 - (int)(bits / one) + precision + 1;
    if (shift < 2 || shift > 63) {
        return magnitude == 0 ? (rt_decimal){0, 0} : rt_shortest_by_trial(magnitude);
    }
    uint64_t margin_above = 2;
    uint64_t margin_below = bits % one == 0 ? 1 : 2;
    rt_decimal decimal = {0, 0};
    for (;; shift--, decimal.exponent--, rest *= 5, margin_above *= 5, margin_below *= 5) {
        const uint64_t unit = UINT64_C(1) << shift;
        decimal.significand = decimal.significand * 10 + (rest >> shift);
        rest &= unit - 1;
        const bool may_round_down = rest < margin_below;
        const bool may_round_up = unit - rest < margin_above;
        if (may_round_down || may_round_up) {
            const bool is_nearer_up = 2 * rest + decimal.significand % 2 > unit;
            decimal.significand += may_round_up && (!may_round_down || is_nearer_up);
            return decimal;
        }
    }
}

// Writes `digits` with the decimal mark after `point` of them, padding with zeros on either side.
static char *rt_place_digits(char *out, const char *digits, int count, int point, char mark) {
    const int end = count > point ? count : point + 1;
    for (int i = point > 0 ? 0 : point - 1; i < end; i++) {
        if (i == point) {
            *out++ = mark;
        }
        *out++ = (char)(i >= 0 && i < count ? digits[i] : '0');
    }
    return out;
}

static inline bool rt_is_finite(double value) {
    return value >= -DBL_MAX && value <= DBL_MAX;
}

static rt_string rt_nonfinite_text(double value) {
    if (value < 0) {
        return RT_TEXT("-inf");
    }
    return value > 0 ? RT_TEXT("inf") : RT_TEXT("nan");
}

static rt_string rt_write_real(char *scratch, rt_real value, char mark) {
    if (!rt_is_finite(value)) {
        return rt_nonfinite_text(value);
    }
    const bool is_negative = value < 0 || (value == 0 && 1 / value < 0);
    const rt_decimal decimal = rt_shortest(is_negative ? -value : value);
    char buffer[20];
    const char *digits = rt_digits_before(buffer + sizeof buffer, decimal.significand);
    int count = (int)(buffer + sizeof buffer - digits);
    const int point = count + decimal.exponent;
    while (count > 1 && digits[count - 1] == '0') {
        count--;
    }

    char *end = scratch;
    if (is_negative) {
        *end++ = '-';
    }
    if (point > 21 || point < -5) {
        end = rt_place_digits(end, digits, count, 1, mark);
        end += snprintf(end, 16, "e%+d", point - 1);
    } else {
        end = rt_place_digits(end, digits, count, point, mark);
    }
    return rt_view(scratch, (size_t)(end - scratch));
}
#define rt_real_text(value) rt_write_real(rt_scratch, value, RT_DECIMAL_MARK)

static rt_string rt_write_fixed(char *scratch, double value, int decimals, char mark) {
    if (!rt_is_finite(value)) {
        return rt_nonfinite_text(value);
    }
    const int length = snprintf(scratch, RT_SCRATCH_SIZE, "%.*f", decimals, value);
    if (decimals > 0) {
        scratch[length - decimals - 1] = mark;
    }
    return rt_view(scratch, (size_t)length);
}
#define rt_fixed_text(value, decimals) rt_write_fixed(rt_scratch, value, decimals, RT_DECIMAL_MARK)
