#include "formats/indexes/byte_kernels.h"

#include "succinct/bits.h"

#include <string.h>

static size_t pack_digits_scalar(const char *text, size_t blocks, uint64_t *words, uint64_t *ones)
{
    for (size_t b = 0; b < blocks; b++) {
        uint64_t word = 0;
        uint64_t seen = 0;
        for (size_t k = 0; k < 8; k++) {
            uint64_t eight;
            memcpy(&eight, text + b * KERNEL_BLOCK + 8 * k, sizeof eight);
            eight ^= '0' * EACH_BYTE;
            seen |= eight;
            /* The product lines the bytes' low bits up in its top byte. */
            word |= (eight * 0x0102040810204080U) >> 56 << 8 * k;
        }
        if ((seen & ~EACH_BYTE) != 0)
            return b;
        words[b] = word;
        *ones += count_ones(word);
    }
    return blocks;
}

static void mark_bytes_scalar(const uint8_t *bytes, size_t blocks, bool occurs[256])
{
    for (size_t i = 0; i < blocks * KERNEL_BLOCK; i++)
        occurs[bytes[i]] = true;
}

static void pack_labels_scalar(const uint8_t *bytes, size_t blocks, const uint8_t label_of[256],
                               uint32_t width, uint8_t *packed)
{
    for (const uint8_t *const end = bytes + blocks * KERNEL_BLOCK; bytes < end; packed++) {
        uint32_t labels = 0;
        for (uint32_t shift = 0; shift < 8; shift += width)
            labels |= (uint32_t)label_of[*bytes++] << shift;
        *packed = (uint8_t)labels;
    }
}

#if HAVE_VECTOR_KERNELS
#include <immintrin.h>

VECTOR_KERNEL ALWAYS_INLINE __m256i load_half(const void *block, size_t half)
{
    return _mm256_loadu_si256((const __m256i *)block + half);
}

VECTOR_KERNEL static size_t pack_digits_vector(const char *text, size_t blocks, uint64_t *words,
                                               uint64_t *ones)
{
    const __m256i zero = _mm256_set1_epi8('0');
    uint64_t count = 0;
    size_t b = 0;
    for (; b < blocks; b++) {
        const __m256i low = _mm256_xor_si256(load_half(text + b * KERNEL_BLOCK, 0), zero);
        const __m256i high = _mm256_xor_si256(load_half(text + b * KERNEL_BLOCK, 1), zero);
        if (!_mm256_testz_si256(_mm256_or_si256(low, high), _mm256_set1_epi8(~1)))
            break;
        const uint64_t word = (uint32_t)_mm256_movemask_epi8(_mm256_slli_epi64(low, 7)) |
                              (uint64_t)(uint32_t)_mm256_movemask_epi8(_mm256_slli_epi64(high, 7))
                                  << 32;
        words[b] = word;
        count += count_ones(word);
    }
    *ones += count;
    return b;
}

/* A table of 256 bytes as those of its 16 rows that are not all zero: a shuffle reads one row. */
struct sparse_table {
    size_t rows;
    __m256i values[16];
    __m256i first_byte[16];
};

VECTOR_KERNEL static void make_sparse(const void *bytes, struct sparse_table *table)
{
    table->rows = 0;
    for (size_t row = 0; row < 16; row++) {
        const __m128i values = _mm_loadu_si128((const __m128i *)bytes + row);
        if (_mm_testz_si128(values, values))
            continue;
        table->values[table->rows] = _mm256_broadcastsi128_si256(values);
        table->first_byte[table->rows++] = _mm256_set1_epi8((char)(16 * row));
    }
}

struct halves {
    __m256i low;
    __m256i high;
};

/* A byte of another row saturates to an index with its top bit set, which a shuffle reads as 0. */
VECTOR_KERNEL ALWAYS_INLINE __m256i read_row(const struct sparse_table *table, size_t row,
                                             __m256i bytes)
{
    const __m256i index = _mm256_xor_si256(bytes, table->first_byte[row]);
    return _mm256_shuffle_epi8(table->values[row], _mm256_adds_epu8(index, _mm256_set1_epi8(0x70)));
}

VECTOR_KERNEL ALWAYS_INLINE struct halves look_up(const struct sparse_table *table,
                                                  const uint8_t *block)
{
    struct halves found = {_mm256_setzero_si256(), _mm256_setzero_si256()};
    for (size_t row = 0; row < table->rows; row++) {
        found.low = _mm256_or_si256(found.low, read_row(table, row, load_half(block, 0)));
        found.high = _mm256_or_si256(found.high, read_row(table, row, load_half(block, 1)));
    }
    return found;
}

/* At most 256 blocks bring a new byte, and only they are looked at byte by byte. */
VECTOR_KERNEL static void mark_bytes_vector(const uint8_t *bytes, size_t blocks, bool occurs[256])
{
    struct sparse_table table;
    make_sparse(occurs, &table);
    for (size_t b = 0; b < blocks; b++, bytes += KERNEL_BLOCK) {
        const struct halves known = look_up(&table, bytes);
        if (!_mm256_testc_si256(_mm256_and_si256(known.low, known.high), _mm256_set1_epi8(1))) {
            mark_bytes_scalar(bytes, 1, occurs);
            make_sparse(occurs, &table);
        }
    }
}

/* Joins each two neighbouring bytes of `width` bits into one, in order. */
VECTOR_KERNEL ALWAYS_INLINE __m256i join_pairs(__m256i low, __m256i high, uint32_t width)
{
    const __m256i weights = _mm256_set1_epi16((short)(1 | 1 << (8 + width)));
    const __m256i joined = _mm256_packus_epi16(_mm256_maddubs_epi16(low, weights),
                                               _mm256_maddubs_epi16(high, weights));
    return _mm256_permute4x64_epi64(joined, _MM_SHUFFLE(3, 1, 2, 0));
}

VECTOR_KERNEL static void pack_labels_vector(const uint8_t *bytes, size_t blocks,
                                             const uint8_t label_of[256], uint32_t width,
                                             uint8_t *packed)
{
    struct sparse_table table;
    make_sparse(label_of, &table);
    for (size_t b = 0; b < blocks; b++, bytes += KERNEL_BLOCK, packed += 8 * width) {
        const struct halves labels = look_up(&table, bytes);
        if (width == 8) {
            _mm256_storeu_si256((__m256i *)packed, labels.low);
            _mm256_storeu_si256((__m256i *)packed + 1, labels.high);
            continue;
        }
        const __m256i pairs = join_pairs(labels.low, labels.high, width);
        if (width == 4)
            _mm256_storeu_si256((__m256i *)packed, pairs);
        else
            _mm_storeu_si128((__m128i *)packed,
                             _mm256_castsi256_si128(join_pairs(pairs, pairs, 4)));
    }
}
#endif

const struct byte_kernels *byte_kernels(const struct context *ctx)
{
    static const struct byte_kernels kernels[] = {
        {pack_digits_scalar, mark_bytes_scalar, pack_labels_scalar},
#if HAVE_VECTOR_KERNELS
        {pack_digits_vector, mark_bytes_vector, pack_labels_vector},
#endif
    };
    return &kernels[HAVE_VECTOR_KERNELS && ctx->vector];
}
