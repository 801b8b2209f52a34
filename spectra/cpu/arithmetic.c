/* AP, SP, CP, MP and DP on packed fields of up to 31 digits, and AB and SB on unsigned binary ones.
 * Each reads both operands before it stores. Nothing checks digits or signs. */
#include "spectra/cpu/actions.h"
#include "spectra/cpu/digits.h"

enum { SIGN_BITS = 0xF, SIGN_PLUS = 0xC, SIGN_MINUS = 0xD };
enum { RESULT_ZERO, RESULT_NEGATIVE, RESULT_POSITIVE, RESULT_OVERFLOW };
enum { FIRST_LOW = 1, FIRST_HIGH = 2 };

struct decimal {
    struct wide magnitude;
    bool minus;
};

static ALWAYS_INLINE struct decimal fetch_decimal(struct spectra_cpu *cpu, struct field field)
{
    struct wide packed = fetch_wide(cpu, field);
    unsigned sign = packed.low & SIGN_BITS;
    return (struct decimal){{packed.high, packed.low - sign}, is_minus_sign(sign)};
}

static ALWAYS_INLINE void store_decimal(struct spectra_cpu *cpu, struct field field,
                                        struct wide magnitude, bool minus)
{
    magnitude.low |= minus ? SIGN_MINUS : SIGN_PLUS;
    store_wide(cpu, field, magnitude);
}

static ALWAYS_INLINE void add_signed(struct spectra_cpu *cpu, struct field first,
                                     struct field second, bool subtract)
{
    struct decimal a = fetch_decimal(cpu, first);
    struct decimal b = fetch_decimal(cpu, cut_to(cpu, second, first.length));
    b.minus ^= subtract;

    struct decimal sum = a;
    unsigned carry = 0;
    if (a.minus == b.minus)
        sum.magnitude = digits_add(a.magnitude, b.magnitude, &carry);
    else if (wide_is_below(a.magnitude, b.magnitude))
        sum = (struct decimal){digits_subtract(b.magnitude, a.magnitude), b.minus};
    else
        sum.magnitude = digits_subtract(a.magnitude, b.magnitude);

    if (carry || !wide_fits(sum.magnitude, first.length)) {
        cpu->condition = RESULT_OVERFLOW;
        request_interrupt(cpu, REQUEST_ARITHMETIC);
    } else if (wide_is_zero(sum.magnitude)) {
        cpu->condition = RESULT_ZERO;
        sum.minus = false;
    } else {
        cpu->condition = sum.minus ? RESULT_NEGATIVE : RESULT_POSITIVE;
    }
    store_decimal(cpu, first, sum.magnitude, sum.minus);
}

void spectra_add_decimal(struct spectra_cpu *cpu, struct field first, struct field second)
{
    add_signed(cpu, first, second, false);
}

void spectra_subtract_decimal(struct spectra_cpu *cpu, struct field first, struct field second)
{
    add_signed(cpu, first, second, true);
}

/* Unlike signs decide at once, so +0 is higher than -0 (Training Manual, "Compare Decimal"). */
void spectra_compare_decimal(struct spectra_cpu *cpu, struct field first, struct field second)
{
    struct decimal a = fetch_decimal(cpu, first);
    struct decimal b = fetch_decimal(cpu, cut_to(cpu, second, first.length));
    if (a.minus != b.minus)
        cpu->condition = a.minus ? FIRST_LOW : FIRST_HIGH;
    else if (a.minus)
        cpu->condition = wide_compare(b.magnitude, a.magnitude);
    else
        cpu->condition = wide_compare(a.magnitude, b.magnitude);
}

/* High digits that do not fit are lost, with no interrupt. */
void spectra_multiply_decimal(struct spectra_cpu *cpu, struct field first, struct field second)
{
    struct decimal a = fetch_decimal(cpu, first), b = fetch_decimal(cpu, second);
    struct wide product = spectra_digits_multiply(a.magnitude, b.magnitude, is_direct(cpu, first));
    store_decimal(cpu, first, product, a.minus != b.minus);
}

/* False, with nothing stored, for a divide exception. */
static bool divide(struct spectra_cpu *cpu, struct field first, struct field second)
{
    struct decimal a = fetch_decimal(cpu, first), b = fetch_decimal(cpu, second);
    if (second.length >= first.length || wide_is_zero(b.magnitude))
        return false;
    struct division result = spectra_digits_divide(a.magnitude, b.magnitude, is_direct(cpu, first));
    struct field left = {first.address, first.length - second.length};
    if (!wide_fits(result.quotient, left.length))
        return false;
    store_decimal(cpu, cut_to(cpu, first, second.length), result.remainder, a.minus);
    store_decimal(cpu, left, result.quotient, a.minus != b.minus);
    return true;
}

void spectra_divide_decimal(struct spectra_cpu *cpu, struct field first, struct field second)
{
    if (!divide(cpu, first, second))
        request_interrupt(cpu, REQUEST_ARITHMETIC);
}

/* A carry out sets the condition code, but requests no interrupt. */
void spectra_add_binary(struct spectra_cpu *cpu, struct field first, struct field second)
{
    struct wide a = fetch_wide(cpu, first), b = fetch_wide(cpu, cut_to(cpu, second, first.length));
    uint64_t low = a.low + b.low;
    struct wide sum = {a.high + b.high + (low < a.low), low};
    bool carry = wide_is_below(sum, a) || !wide_fits(sum, first.length);
    cpu->condition = carry ? RESULT_OVERFLOW : wide_is_zero(sum) ? RESULT_ZERO : RESULT_POSITIVE;
    store_wide(cpu, first, sum);
}

void spectra_subtract_binary(struct spectra_cpu *cpu, struct field first, struct field second)
{
    struct wide a = fetch_wide(cpu, first), b = fetch_wide(cpu, cut_to(cpu, second, first.length));
    cpu->condition = wide_compare(a, b);
    store_wide(cpu, first, (struct wide){a.high - b.high - (a.low < b.low), a.low - b.low});
}
