/* Windows 10 has bcryptprimitives.dll and wine 8 does not. The workbook reader takes one function from it.
   This stand-in goes into the test prefix only, never into a package. */

#include <windows.h>

#include <ntsecapi.h>

__declspec(dllexport) BOOL WINAPI ProcessPrng(PBYTE data, SIZE_T size) { return RtlGenRandom(data, (ULONG)size); }
