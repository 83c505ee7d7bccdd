/* Runs Lifetable on the Python in the folder "runtime" beside this program.
   With WINDOW defined it is the window, and opens no console; without, it is the command line. */

#include <stdio.h>
#include <stdlib.h>
#include <wchar.h>
#include <windows.h>

#ifdef WINDOW
#define MODULE L"lifetable_gui.ui"
#else
#define MODULE L"lifetable_gui.cli"
#endif

#define LONGEST_PATH 32768

typedef int (*PythonMain)(int, wchar_t **);

static int fail(const wchar_t *path) {
    static wchar_t message[LONGEST_PATH + 256];
    swprintf(message, ARRAYSIZE(message),
             L"Lifetable cannot load %ls (error %lu).\n"
             L"Unpack the whole zip file before starting it, or install it again.\n",
             path, GetLastError());
#ifdef WINDOW
    MessageBoxW(NULL, message, L"Lifetable", MB_ICONERROR);
#else
    fputws(message, stderr);
#endif
    return 1;
}

int wmain(int count, wchar_t **words) {
    static wchar_t path[LONGEST_PATH + 32];
    if (!GetModuleFileNameW(NULL, path, LONGEST_PATH)) return fail(L"itself");
    wcscpy(wcsrchr(path, L'\\'), L"\\runtime");
    SetDllDirectoryW(path);
    wcscat(path, L"\\python311.dll");

#ifdef WINDOW
    /* --self-test and --version print to the console that they were typed in, unless redirected. */
    if (count > 1 && words[1][0] == L'-' && GetFileType(GetStdHandle(STD_OUTPUT_HANDLE)) == FILE_TYPE_UNKNOWN)
        AttachConsole(ATTACH_PARENT_PROCESS);
#endif

    HMODULE python = LoadLibraryExW(path, NULL, LOAD_WITH_ALTERED_SEARCH_PATH);
    PythonMain python_main = python ? (PythonMain)(void *)GetProcAddress(python, "Py_Main") : NULL;
    wchar_t **arguments = calloc(count + 4, sizeof *arguments);
    if (!python_main || !arguments) return fail(path);

    arguments[0] = words[0];
    arguments[1] = L"-B";
    arguments[2] = L"-m";
    arguments[3] = MODULE;
    for (int index = 1; index < count; index++) arguments[index + 3] = words[index];
    return python_main(count + 3, arguments);
}

#ifdef WINDOW
int WINAPI wWinMain(HINSTANCE instance, HINSTANCE previous, PWSTR line, int show) { return wmain(__argc, __wargv); }
#endif
