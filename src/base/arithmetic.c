/* The exact predicates, compensated sums and equal bytes on every machine all need each operation
 * rounded once, to an IEEE 754 double. This file refuses a build that does otherwise. */
#include <float.h>

#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__) ||     \
    (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__)
#error "steiner-span needs IEEE arithmetic: build without -ffast-math, -Ofast and their parts"
#endif

/* 16 and 32 widen only the types narrower than double. */
#if FLT_EVAL_METHOD < 0 || FLT_EVAL_METHOD == 2 || FLT_EVAL_METHOD > 64
#error "steiner-span needs doubles without excess precision: on x86, use -msse2 -mfpmath=sse"
#endif

_Static_assert(FLT_RADIX == 2 && DBL_MANT_DIG == 53 && DBL_MAX_EXP == 1024,
               "steiner-span needs IEEE 754 doubles");
