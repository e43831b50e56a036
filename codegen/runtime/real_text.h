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
static rt_decimal rt_shortest(rt_real magnitude) {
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

// Writes `digits` with the decimal mark after `point` of them, padding with zeros on either side.
static char *rt_place_digits(char *out, const char *digits, int count, int point) {
    const int end = count > point ? count : point + 1;
    for (int i = point > 0 ? 0 : point - 1; i < end; i++) {
        if (i == point) {
            *out++ = RT_DECIMAL_MARK;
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

static rt_string rt_real_text(rt_real value) {
    if (!rt_is_finite(value)) {
        return rt_nonfinite_text(value);
    }
    const bool is_negative = value < 0 || (value == 0 && 1 / value < 0);
    const rt_decimal decimal = rt_shortest(is_negative ? -value : value);
    char digits[24];
    int count = snprintf(digits, sizeof digits, "%llu", decimal.significand);
    const int point = count + decimal.exponent;
    while (count > 1 && digits[count - 1] == '0') {
        count--;
    }

    char *end = rt_scratch;
    if (is_negative) {
        *end++ = '-';
    }
    if (point > 21 || point < -5) {
        end = rt_place_digits(end, digits, count, 1);
        end += snprintf(end, 16, "e%+d", point - 1);
    } else {
        end = rt_place_digits(end, digits, count, point);
    }
    return rt_view(rt_scratch, (size_t)(end - rt_scratch));
}

static rt_string rt_fixed_text(double value, int decimals) {
    if (!rt_is_finite(value)) {
        return rt_nonfinite_text(value);
    }
    const int length = snprintf(rt_scratch, sizeof rt_scratch, "%.*f", decimals, value);
    if (decimals > 0) {
        rt_scratch[length - decimals - 1] = RT_DECIMAL_MARK;
    }
    return rt_view(rt_scratch, (size_t)length);
}
