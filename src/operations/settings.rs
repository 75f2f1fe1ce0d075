//! What changes or describes the package, and computes nothing.

operations! {
    kernel "replacements" () = crate::hosts::gap::numerical::table::rows();
    setting UseRustSemival;
    setting RunRustSemivalWorker;
    setting RustSemivalArguments;

    kernel "fetch pages" () = {
        crate::hosts::gap::pages::fetch();
        true
    };
    kernel "kept curves" () = crate::hosts::gap::kept::statistics();

    // The table itself, for the workers, the tests and the sweep.
    kernel "operations" () = public_functions();
    kernel "operation names" () = kernel_names();
}
