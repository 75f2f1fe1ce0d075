/* What GAP offers only as macros, and the registration of the module.
 *
 * The headers may be those of another GAP version than the kernel. So the C files rely only on
 * what all versions from 4.12 on share: the first type numbers, the layouts of a rational, a
 * plain list and an element of a small finite field, and the starts of a function object and of
 * StructInitInfo. */

#include "shim.h"

static Obj IsPlainListFilter;
static Obj IsFunctionFilter;
static Obj DegreeOfElement;
static Obj IntegerOfElement;

int rsv_satisfies(Obj filter, Obj obj)
{
    return rsv_kernel.GAP_CallFunc1Args(filter, obj) == *rsv_api.True;
}

/* The type number decides it, but which ones do differs between versions. */
int rsv_is_plain_list(Obj obj)
{
    static enum { UNKNOWN, NO, YES } verdicts[256];
    UInt type = TNUM_OBJ(obj) & 255;
    if (verdicts[type] == UNKNOWN)
        verdicts[type] = rsv_satisfies(IsPlainListFilter, obj) ? YES : NO;
    return verdicts[type] == YES;
}

Obj rsv_residue(Obj obj)
{
    if (!IS_FFE(obj) || rsv_kernel.GAP_CallFunc1Args(DegreeOfElement, obj) != INTOBJ_INT(1))
        return 0;
    return rsv_kernel.GAP_CallFunc1Args(IntegerOfElement, obj);
}

int rsv_is_function(Obj obj) { return rsv_satisfies(IsFunctionFilter, obj); }
int rsv_is_fraction(Obj obj) { return TNUM_OBJ(obj) == T_RAT; }
Obj rsv_numerator(Obj fraction) { return NUM_RAT(fraction); }
Obj rsv_denominator(Obj fraction) { return DEN_RAT(fraction); }

/* The parts are coprime already; GAP's quotient would compute their gcd again. */
Obj rsv_fraction(Obj numerator, Obj denominator)
{
    Obj fraction = rsv_kernel.NewBag(T_RAT, 2 * sizeof(Obj));
    SET_NUM_RAT(fraction, numerator);
    SET_DEN_RAT(fraction, denominator);
    return fraction;
}

/* Two assignments make GAP note that the list is over one field and forget its order. The other
 * entries keep both true, and are no bags for the collector to hear of. */
int rsv_look_up(Obj table, const UInt2 * indices, UInt count, Obj list)
{
    UInt start = LEN_PLIST(list);
    if (start + count < 2 || !rsv_is_plain_list(table))
        return 0;
    const Obj * entries = CONST_ADDR_OBJ(table) + 1;
    Obj * slots = ADDR_OBJ(list) + 1;
    UInt length = LEN_PLIST(table);
    for (UInt i = start; i < start + count; i++, indices++) {
        Obj entry = *indices < length ? entries[*indices] : 0;
        if (!IS_FFE(entry) || FLD_FFE(entry) != FLD_FFE(i > 0 ? slots[0] : entry))
            return 0;
        slots[i] = entry;
    }
    if (start == 0) {
        Obj first = slots[0], second = slots[1];
        rsv_kernel.GAP_AssList(list, 1, first);
        rsv_kernel.GAP_AssList(list, 2, second);
    }
    SET_LEN_PLIST(list, start + count);
    return 1;
}

static Obj Dispatch(Obj self, Obj operation, Obj field, Obj arguments, Obj settings)
{
    return rsv_gap_dispatch(operation, field, arguments, settings);
}

static StructGVarFunc Functions[] = {
    { "_RUSTSEMIVAL_KERNEL", 4, "operation, field, arguments, settings", (ObjFunc)Dispatch,
      "rustsemival:_RUSTSEMIVAL_KERNEL" },
    { "_RUSTSEMIVAL_DIVERT_CONDUCTOR", 1, "attribute", (ObjFunc)rsv_divert_conductor,
      "rustsemival:_RUSTSEMIVAL_DIVERT_CONDUCTOR" },
    { "_RUSTSEMIVAL_REPLACEMENT", 4, "row, first, second, third", (ObjFunc)rsv_replacement,
      "rustsemival:_RUSTSEMIVAL_REPLACEMENT" },
    { 0 }
};

static Int InitKernel(StructInitInfo * module)
{
    rsv_kernel.InitHdlrFuncsFromTable(Functions);
    rsv_register_guard();
    rsv_register_conductor();
    rsv_register_numerical();
    rsv_kernel.InitCopyGVar("IS_PLIST_REP", &IsPlainListFilter);
    rsv_kernel.InitCopyGVar("IS_FUNCTION", &IsFunctionFilter);
    rsv_kernel.InitCopyGVar("DEGREE_FFE_DEFAULT", &DegreeOfElement);
    rsv_kernel.InitCopyGVar("INT_FFE_DEFAULT", &IntegerOfElement);
    return 0;
}

static Int InitLibrary(StructInitInfo * module)
{
    rsv_kernel.InitGVarFuncsFromTable(Functions);
    return 0;
}

static StructInitInfo Module = {
    /* MODULE_DYNAMIC, for the kernel that sysinfo.gap describes. */
    .type = RSV_KERNEL_VERSION * 10 + 2,
    .name = "rustsemival",
    .initKernel = InitKernel,
    .initLibrary = InitLibrary,
};

const void * rsv_module(void) { return rsv_link() ? &Module : 0; }
