{
  # CI builds with `GYP_DEFINES=werror=1`. Users' compilers may know warnings that ours do not.
  "variables": { "werror%": 0 },
  "targets": [
    {
      "target_name": "ucodec",
      "sources": ["<!@(node scripts/addon-sources.js)"],
      "include_dirs": [
        "src-native",
        "<!(node -p \"require('node-addon-api').include_dir\")",
        "<!@(node scripts/find-icu.js include)",
      ],
      "defines": [
        "NAPI_VERSION=8",
        "NAPI_CPP_EXCEPTIONS",
        "NODE_ADDON_API_CPP_EXCEPTIONS_ALL",
        "NODE_ADDON_API_DISABLE_DEPRECATED",
        "NODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS",
        "U_SHOW_CPLUSPLUS_API=0",
      ],
      "cflags!": ["-fno-exceptions", "-fno-omit-frame-pointer"],
      "cflags_cc!": ["-fno-exceptions", "-fno-rtti", "-std=gnu++20"],
      "cflags_cc": ["-std=gnu++17", "-Wall", "-Wextra", "-fvisibility=hidden"],
      "libraries": ["<!@(node scripts/find-icu.js libs)"],
      "xcode_settings": {
        "CLANG_CXX_LANGUAGE_STANDARD": "gnu++17",
        "CLANG_CXX_LIBRARY": "libc++",
        "GCC_ENABLE_CPP_EXCEPTIONS": "YES",
        "GCC_ENABLE_CPP_RTTI": "YES",
        "GCC_INLINES_ARE_PRIVATE_EXTERN": "YES",
        "GCC_SYMBOLS_PRIVATE_EXTERN": "YES",
      },
      # Node's own settings give C++17 or later, and turn exceptions off. They turn RTTI off for each configuration.
      "defines!": ["_HAS_EXCEPTIONS=0"],
      "msvs_settings": {
        "VCCLCompilerTool": { "ExceptionHandling": 1, "AdditionalOptions": ["/utf-8", "/bigobj"] },
      },
      "configurations": {
        "Release": { "msvs_settings": { "VCCLCompilerTool": { "RuntimeTypeInfo": "true" } } },
      },
      "conditions": [
        # The tables last as long as the process, so the end of a worker must not unload the code that knows of them.
        ["OS=='linux'", { "ldflags": ["-Wl,-z,nodelete"] }],
        ["werror==1", { "cflags_cc": ["-Werror"] }],
      ],
    },
  ],
}
