// Under wine, stands for a tool that the test then runs outside it: see wine.py.
#include <stdio.h>
#include <windows.h>

int wmain(int count, wchar_t **words) {
    wchar_t path[MAX_PATH];
    const wchar_t *folder = _wgetenv(L"RELAY");
    swprintf(path, MAX_PATH, L"%ls/%lu.request", folder, GetCurrentProcessId());
    FILE *file = _wfopen(path, L"wb");
    for (int i = 0; i < count; i++) {
        fwrite(words[i], sizeof(wchar_t), wcslen(words[i]) + 1, file);
    }
    fputwc(L'\0', file);
    fclose(file);

    swprintf(path, MAX_PATH, L"%ls/%lu.status", folder, GetCurrentProcessId());
    while (!(file = _wfopen(path, L"rb"))) {
        Sleep(20);
    }
    const int status = fgetc(file);
    fclose(file);
    _wremove(path);
    return status;
}
