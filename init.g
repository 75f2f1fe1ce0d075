LoadKernelExtension("rustsemival");

# Everything private lives in this record.
BindGlobal("_RustSemival", rec());
