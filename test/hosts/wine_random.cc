// bcryptprimitives.dll, which Jest's resolver imports and Wine 8 lacks.
#include <windows.h>

// Better known as RtlGenRandom.
extern "C" BOOLEAN WINAPI SystemFunction036(void* bytes, ULONG size);

extern "C" __declspec(dllexport) BOOL WINAPI ProcessPrng(BYTE* bytes, SIZE_T size) {
  return SystemFunction036(bytes, static_cast<ULONG>(size));
}
