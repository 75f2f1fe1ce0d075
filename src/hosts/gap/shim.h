/* What the C files and the Rust side call of each other. bindings.rs is generated from this. */

#include "gap_all.h"
#include "libgap-api.h"

/* All that the module uses of GAP. Each must be exported by every GAP from 4.12 on. */
#define RSV_USED_BY_RUST(X)                                                                     \
    X(True) X(False) X(Fail) X(CALL_WITH_CATCH) X(GAP_IsSmallInt) X(GAP_IsLargeInt)             \
    X(GAP_ValueInt) X(GAP_SizeInt) X(GAP_AddrInt) X(GAP_NewObjIntFromInt) X(GAP_LenList)        \
    X(GAP_ElmList) X(GAP_NewPrecord) X(GAP_AssRecord) X(GAP_IsString) X(GAP_LenString)          \
    X(GAP_CSTR_STRING) X(RNamName) X(AssPRec) X(GAP_ValueGlobalVariable)
#define RSV_USED_BY_C(X)                                                                        \
    X(GAP_MakeObjInt) X(GAP_MakeStringWithLen) X(GAP_NewPlist) X(GAP_AssList)                   \
    X(GAP_CallFunc1Args) X(NewBag) X(NewFunctionC) X(SyIsIntr) X(ExecStatFuncs)                 \
    X(IntrExecStatFuncs) X(InitHandlerFunc) X(InitHdlrFuncsFromTable) X(InitGVarFuncsFromTable) \
    X(InitCopyGVar) X(GAP_CallFuncArray)

/* In Rust. */
Obj rsv_gap_dispatch(Obj operation, Obj field, Obj arguments, Obj settings);
Obj rsv_gap_replace(const Obj * call, Obj * otherwise);

/* --- linkage.c --- */

#define RSV_ADDRESS(name) __typeof__(name) * name;
extern struct rsv_api { RSV_USED_BY_RUST(RSV_ADDRESS) } rsv_api;
extern struct rsv_kernel { RSV_USED_BY_C(RSV_ADDRESS) } rsv_kernel;

/* Fills both tables from the GAP that is running. It is 0 if a symbol is missing. */
int rsv_link(void);

/* Whether GAP would break off at its next statement. It clears the flag that Ctrl-C sets. */
int rsv_interrupted(void);

/* --- guard.c. These are null if GAP has raised an error, for lack of memory. --- */

Obj rsv_new_integer(const UInt * words, Int signed_count);
Obj rsv_new_string(const char * text, UInt length);
Obj rsv_new_list(UInt capacity);

/* An empty plain list that has the type number which it will deserve when it is full. */
Obj rsv_new_list_of_type(UInt type_number, UInt capacity);

/* Assigns to a mutable plain list, which may grow, and returns it. */
Obj rsv_assign(Obj list, UInt position, Obj entry);

void rsv_register_guard(void);

/* --- conductor.c --- */

/* Wraps the handler of GAP's Conductor, which is the argument. */
Obj rsv_divert_conductor(Obj self, Obj attribute);

void rsv_register_conductor(void);

/* --- numerical.c --- */

/* It is null unless GAP code has bound it. */
Obj rsv_shared(void);
UInt rsv_type_number(Obj obj);

/* Of a record or a component object. It is null if there is none of that name. */
Obj rsv_component(Obj record, UInt name);

/* A component object with room for some components, and the type of one. */
Obj rsv_new_object(UInt type_number, Obj type, UInt capacity);
Obj rsv_type(Obj object);

/* Stores an attribute, if rsv_learn has been told which type follows. It is 0 otherwise. */
int rsv_store(Obj transitions, Obj object, UInt name, Obj value);
void rsv_learn(Obj transitions, Obj before, UInt name, Obj after);

/* Copies entries of a plain list, from an index from 0. It is 0 unless all are small integers. */
int rsv_read_integers(Obj list, UInt start, UInt count, Int * numbers);

/* To a plain list that has room for them. They must be small. */
void rsv_append_integers(Obj list, const Int * numbers, UInt count);

Obj rsv_replacement(Obj self, Obj row, Obj first, Obj second, Obj third);
void rsv_register_numerical(void);

/* --- shim.c --- */

/* These take any object. */
int rsv_satisfies(Obj filter, Obj obj);
int rsv_is_plain_list(Obj obj);
int rsv_is_function(Obj obj);
int rsv_is_fraction(Obj obj);

/* It is null unless the object is an element of a small prime field. */
Obj rsv_residue(Obj obj);

Obj rsv_numerator(Obj fraction);
Obj rsv_denominator(Obj fraction);
Obj rsv_fraction(Obj numerator, Obj denominator);

/* Appends the entries of a table at some indices from 0, to a list that has room for them and no
 * entries from elsewhere. It is 0 unless the list then has at least two, and they are elements of one
 * small finite field in a plain list. */
int rsv_look_up(Obj table, const UInt2 * indices, UInt count, Obj list);

/* The StructInitInfo, whose tail differs between versions of GAP. It is null if rsv_link fails. */
const void * rsv_module(void);
