/* What shim.c and the Rust side call of each other. bindings.rs is generated from this. */

#include "gap_all.h"
#include "libgap-api.h"

/* In Rust. */
Obj rsv_gap_dispatch(Obj operation, Obj field, Obj arguments, Obj settings);

/* These take any object. */
int rsv_is_plain_list(Obj obj);
int rsv_is_function(Obj obj);
int rsv_is_fraction(Obj obj);

Obj rsv_numerator(Obj fraction);
Obj rsv_denominator(Obj fraction);
Obj rsv_fraction(Obj numerator, Obj denominator);

/* The entries of a table at some indices from 0, as a new list. It is null unless they are at least
 * two, and are elements of one small finite field in a plain list. */
Obj rsv_look_up(Obj table, const UInt2 * indices, UInt count);

/* Reads and clears the flag that Ctrl-C sets. */
int rsv_interrupted(void);

/* The StructInitInfo, whose tail differs between versions of GAP. */
const void * rsv_module(void);
