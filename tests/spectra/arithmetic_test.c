/* AP, SP, CP, MP, DP, AB and SB against plain binary big integers, at every pair of lengths, with
 * the fast paths on and off. */
#include "tests/spectra/rig.h"

enum { LIMBS = 7, LIMB_BITS = 32, TRIALS = 24, FIRST = 0x800, SECOND = 0x900, GUARD = 0xA5 };
enum { CONDITION_BEFORE = 3 };

struct big {
    uint32_t limbs[LIMBS];
};

static struct big big_scale(struct big a, uint32_t factor, uint32_t addend)
{
    uint64_t carry = addend;
    for (size_t i = 0; i < LIMBS; i++, carry >>= LIMB_BITS) {
        carry += (uint64_t)a.limbs[i] * factor;
        a.limbs[i] = (uint32_t)carry;
    }
    return a;
}

/* Divides in place, and returns the remainder. */
static uint32_t big_take(struct big *a, uint32_t divisor)
{
    uint64_t rest = 0;
    for (size_t i = LIMBS; i-- > 0; rest %= divisor) {
        rest = rest << LIMB_BITS | a->limbs[i];
        a->limbs[i] = (uint32_t)(rest / divisor);
    }
    return (uint32_t)rest;
}

/* With `subtract`, in two's complement. */
static struct big big_add(struct big a, struct big b, bool subtract)
{
    uint64_t carry = subtract;
    for (size_t i = 0; i < LIMBS; i++, carry >>= LIMB_BITS) {
        carry += (uint64_t)a.limbs[i] + (subtract ? ~b.limbs[i] : b.limbs[i]);
        a.limbs[i] = (uint32_t)carry;
    }
    return a;
}

static bool big_bit(struct big a, unsigned bit)
{
    return a.limbs[bit / LIMB_BITS] >> bit % LIMB_BITS & 1;
}

static bool big_is_negative(struct big a)
{
    return big_bit(a, LIMBS * LIMB_BITS - 1);
}

static const struct big zero;

static bool big_is_zero(struct big a)
{
    return memcmp(&a, &zero, sizeof a) == 0;
}

static struct big big_negate_if(struct big a, bool minus)
{
    return big_add(zero, a, minus);
}

static unsigned condition_of(struct big a)
{
    return big_is_zero(a) ? 0 : big_is_negative(a) ? 1 : 2;
}

enum { OPERAND_BITS = 104 }; /* 31 digits */

static struct big big_multiply(struct big a, struct big b)
{
    struct big product = zero;
    for (unsigned bit = OPERAND_BITS; bit-- > 0;)
        product = big_add(big_scale(product, 2, 0), big_bit(b, bit) ? a : zero, false);
    return product;
}

static struct big big_divide(struct big a, struct big b, struct big *remainder)
{
    struct big quotient = zero;
    *remainder = zero;
    for (unsigned bit = OPERAND_BITS; bit-- > 0;) {
        *remainder = big_scale(*remainder, 2, big_bit(a, bit));
        struct big less = big_add(*remainder, b, true);
        quotient = big_scale(quotient, 2, !big_is_negative(less));
        *remainder = big_is_negative(less) ? *remainder : less;
    }
    return quotient;
}

struct number {
    struct big size;
    bool minus;
};

static struct number read_packed(const uint8_t *bytes, size_t length)
{
    struct number number = {zero, false};
    for (size_t place = 0; place < 2 * length - 1; place++)
        number.size =
            big_scale(number.size, 10, place % 2 ? bytes[place / 2] % 16U : bytes[place / 2] / 16U);
    unsigned sign = bytes[length - 1] % 16U;
    number.minus = sign % 2 == 1 && sign != 0xF;
    return number;
}

/* False if digits were lost. */
static bool write_packed(uint8_t *bytes, size_t length, struct big size, bool minus)
{
    for (size_t i = length; i-- > 0;) {
        uint32_t right = i == length - 1 ? 0xCU + minus : big_take(&size, 10);
        bytes[i] = (uint8_t)(big_take(&size, 10) * 16 + right);
    }
    return big_is_zero(size);
}

static struct big read_binary(const uint8_t *bytes, size_t length)
{
    struct big number = zero;
    for (size_t i = 0; i < length; i++)
        number = big_scale(number, 256, bytes[i]);
    return number;
}

/* The operands, and then what an instruction should leave. */
struct model {
    uint8_t first[16], second[16];
    uint32_t first_length, second_length;
    unsigned condition;
    bool interrupts;
};

static uint32_t cut_length(const struct model *model)
{
    return model->second_length < model->first_length ? model->second_length : model->first_length;
}

static const uint8_t *cut_second(const struct model *model)
{
    return model->second + model->second_length - cut_length(model);
}

static void model_sum(struct model *model, unsigned code)
{
    struct number a = read_packed(model->first, model->first_length),
                  b = read_packed(cut_second(model), cut_length(model));
    struct big sum = big_add(big_negate_if(a.size, a.minus), big_negate_if(b.size, b.minus),
                             code != SPECTRA_OP_AP);
    bool minus = big_is_negative(sum);
    model->condition = condition_of(sum);
    if (code == SPECTRA_OP_CP && a.minus != b.minus)
        model->condition = a.minus ? 1 : 2;
    if (code != SPECTRA_OP_CP &&
        !write_packed(model->first, model->first_length, big_negate_if(sum, minus), minus)) {
        model->condition = 3;
        model->interrupts = true;
    }
}

static void model_product(struct model *model, unsigned code)
{
    struct number a = read_packed(model->first, model->first_length),
                  b = read_packed(model->second, model->second_length);
    if (code == SPECTRA_OP_MP) {
        write_packed(model->first, model->first_length, big_multiply(a.size, b.size),
                     a.minus != b.minus);
        return;
    }
    uint8_t result[16];
    struct big remainder;
    uint32_t left = model->first_length - model->second_length;
    model->interrupts =
        model->second_length >= model->first_length || big_is_zero(b.size) ||
        !write_packed(result, left, big_divide(a.size, b.size, &remainder), a.minus != b.minus);
    if (!model->interrupts) {
        write_packed(result + left, model->second_length, remainder, a.minus);
        memcpy(model->first, result, model->first_length);
    }
}

static void model_binary(struct model *model, unsigned code)
{
    struct big sum =
        big_add(read_binary(model->first, model->first_length),
                read_binary(cut_second(model), cut_length(model)), code == SPECTRA_OP_SB);
    model->condition = condition_of(sum);
    for (size_t i = model->first_length; i-- > 0;)
        model->first[i] = (uint8_t)big_take(&sum, 256);
    if (code == SPECTRA_OP_AB && !big_is_zero(sum))
        model->condition = 3;
}

static void put_operand(struct rig *rig, struct field field, bool is_binary, uint64_t *seed,
                        uint8_t *copy)
{
    uint32_t style = random_below(seed, 3);
    memset(memory_of(rig->cpu) + field.address - 16, GUARD, 48);
    if (!is_binary)
        rig_put_random_decimal(rig, field, seed);
    for (uint32_t i = 0; is_binary && i < field.length; i++)
        set_byte(rig->cpu, field.address + i,
                 style < 2 && random_below(seed, 12) ? 0xFF * style : random_below(seed, 256));
    memcpy(copy, memory_of(rig->cpu) + field.address, field.length);
}

static bool agrees(struct rig *rig, unsigned code, struct model model,
                   void (*work_out)(struct model *, unsigned), uint64_t *seed)
{
    struct spectra_cpu *cpu = rig->cpu;
    struct field first = {FIRST, model.first_length}, second = {SECOND, model.second_length};
    put_operand(rig, first, work_out == model_binary, seed, model.first);
    put_operand(rig, second, work_out == model_binary, seed, model.second);
    work_out(&model, code);

    cpu->counter_at = AT_P1_COUNTER;
    cpu->condition = CONDITION_BEFORE;
    rig_do_fields(rig, code, first, second);
    bool interrupted = cpu->counter_at == AT_P2_COUNTER;
    return interrupted == model.interrupts &&
           (interrupted ? byte_at(cpu, AT_SAVED_CONDITION) : cpu->condition) == model.condition &&
           memcmp(memory_of(cpu) + FIRST, model.first, first.length) == 0 &&
           memcmp(memory_of(cpu) + SECOND, model.second, second.length) == 0 &&
           byte_at(cpu, FIRST - 1) == GUARD && byte_at(cpu, FIRST + first.length) == GUARD;
}

static void check_every_length(unsigned code, void (*work_out)(struct model *, unsigned))
{
    struct rig rig;
    rig_open(&rig);
    set_byte(rig.cpu, AT_PERMITS, REQUEST_ARITHMETIC);
    uint64_t seed = code;
    unsigned wrong = 0;
    for (unsigned lengths = 0; lengths < 256; lengths++) {
        struct model model = {.first_length = lengths / 16 + 1,
                              .second_length = lengths % 16 + 1,
                              .condition = CONDITION_BEFORE};
        for (unsigned trial = 0; trial < 2 * TRIALS; trial++) {
            rig.cpu->direct_limit = trial % 2 ? 0 : RIG_MEMORY;
            if (!agrees(&rig, code, model, work_out, &seed) && wrong++ == 0)
                printf("\n%s with lengths %02X differs in trial %u\n", spectra_opcodes[code].name,
                       lengths, trial);
        }
    }
    CU_ASSERT_EQUAL(wrong, 0);
    rig_close(&rig);
}

static void decimal_sums_and_comparisons(void)
{
    check_every_length(SPECTRA_OP_AP, model_sum);
    check_every_length(SPECTRA_OP_SP, model_sum);
    check_every_length(SPECTRA_OP_CP, model_sum);
}

static void decimal_products_and_quotients(void)
{
    check_every_length(SPECTRA_OP_MP, model_product);
    check_every_length(SPECTRA_OP_DP, model_product);
}

static void binary_sums(void)
{
    check_every_length(SPECTRA_OP_AB, model_binary);
    check_every_length(SPECTRA_OP_SB, model_binary);
}

UNIT_MAIN(TEST(decimal_sums_and_comparisons), TEST(decimal_products_and_quotients),
          TEST(binary_sums))
