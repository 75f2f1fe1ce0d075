/* Finds the GAP that is running.
 *
 * The loader cannot: a host may have opened libgap with RTLD_LOCAL, and linking against libgap
 * would bring a second GAP into a program that has one built in. So the module imports no symbol
 * of GAP, and looks each one up here. */

#define _GNU_SOURCE
#include <dlfcn.h>

#include "shim.h"

struct rsv_api rsv_api;
struct rsv_kernel rsv_kernel;

static void * Gap;

#ifdef __APPLE__
#include <mach-o/dyld.h>
#define LoadedLibrary _dyld_get_image_name
#else
#include <link.h>

struct Search {
    unsigned to_skip;
    const char * name;
};

static int Visit(struct dl_phdr_info * library, size_t size, void * data)
{
    struct Search * search = data;
    search->name = library->dlpi_name;
    return search->to_skip-- == 0;
}

/* The loader holds a lock during the iteration, so the library is opened only after it. */
static const char * LoadedLibrary(unsigned index)
{
    struct Search search = { index, 0 };
    return dl_iterate_phdr(Visit, &search) ? search.name : 0;
}
#endif

static void * IfItHasGap(void * library)
{
    if (library && !dlsym(library, "GAP_NewPlist")) {
        dlclose(library);
        return 0;
    }
    return library;
}

int rsv_link(void)
{
    const char * name;
    if (!Gap)
        Gap = IfItHasGap(dlopen(0, RTLD_LAZY));
    for (unsigned i = 0; !Gap && (name = LoadedLibrary(i)); i++)
        Gap = IfItHasGap(dlopen(name, RTLD_LAZY | RTLD_LOCAL | RTLD_NOLOAD));
#define FOUND_API(name) && (rsv_api.name = dlsym(Gap, #name))
#define FOUND_KERNEL(name) && (rsv_kernel.name = dlsym(Gap, #name))
    return Gap RSV_USED_BY_RUST(FOUND_API) RSV_USED_BY_C(FOUND_KERNEL);
}

/* Where GAP keeps its choice between the two tables that execute statements. From 4.16 on that is a
 * variable. Before, it is a field near the start of a struct of 31 KiB, at an offset that the
 * headers may not tell. It comes after a jmp_buf, which could hold the same address by chance. */
static void * volatile * FindChoiceOfTable(void)
{
    void ** choice = dlsym(Gap, "CurrExecStatFuncs");
    void ** state = choice ? 0 : dlsym(Gap, "MainGAPState");
    for (int i = 0; state && i < 256; i++) {
        if (state[i] == rsv_kernel.ExecStatFuncs || state[i] == rsv_kernel.IntrExecStatFuncs)
            choice = state + i;
    }
    return choice;
}

/* Sage's signal handler sets no flag, and only switches the table. So does passing gap -o. */
int rsv_interrupted(void)
{
    static void * volatile * choice;
    if (!choice)
        choice = FindChoiceOfTable();
    return rsv_kernel.SyIsIntr() || (choice && *choice == rsv_kernel.IntrExecStatFuncs);
}
