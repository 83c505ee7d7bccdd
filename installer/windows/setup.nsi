; -*- coding: utf-8 -*-
; A per-user installer. package.py defines VERSION, SOURCE, OUTPUT, ICON and KILOBYTES.
;
; Users may install into a folder that holds other things, and may save projects in it. So nothing is ever removed
; but the two launchers, the uninstaller, and the folders "runtime" and "licences" of an installation of ours.

Target amd64-unicode
SetCompressor /SOLID lzma
SetCompressorDictSize 64
RequestExecutionLevel user
ManifestDPIAware true

!include LogicLib.nsh
!include MUI2.nsh
!include WinVer.nsh

!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Lifetable"
!define FILE_TYPE "Software\Classes\Lifetable.Project"
!define EXTENSION "Software\Classes\.lifetable"
!define WINDOW "$INSTDIR\lifetable-gui.exe"
!define UNINSTALLER "$INSTDIR\uninstall-lifetable.exe"
!define PACKAGE "$INSTDIR\runtime\packages\lifetable_gui"

Name "Lifetable"
BrandingText "Lifetable ${VERSION}"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\Lifetable"
InstallDirRegKey HKCU "${UNINSTALL_KEY}" "InstallLocation"

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_LANGDLL_ALLLANGUAGES
!define MUI_LANGDLL_WINDOWTITLE "Lifetable"
!define MUI_LANGDLL_INFO "Choose a language. / Pilih bahasa."
!define MUI_LANGDLL_REGISTRY_ROOT HKCU
!define MUI_LANGDLL_REGISTRY_KEY "${UNINSTALL_KEY}"
!define MUI_LANGDLL_REGISTRY_VALUENAME "InstallerLanguage"
!define MUI_FINISHPAGE_RUN "${WINDOW}"
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(ProjectsStay)"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE Indonesian
!insertmacro MUI_RESERVEFILE_LANGDLL

LangString TooOld ${LANG_ENGLISH} "Lifetable needs 64-bit Windows 10 (version 1809) or later."
LangString TooOld ${LANG_INDONESIAN} "Lifetable memerlukan Windows 10 64-bit (versi 1809) atau yang lebih baru."
LangString Running ${LANG_ENGLISH} "Lifetable is open. Save your work, close it, and try again."
LangString Running ${LANG_INDONESIAN} "Lifetable sedang terbuka. Simpan pekerjaan Anda, tutup, lalu coba lagi."
LangString Taken ${LANG_ENGLISH} "$INSTDIR already holds a folder named runtime or licences. Choose another place."
LangString Taken ${LANG_INDONESIAN} "$INSTDIR sudah berisi folder bernama runtime atau licences. Pilih tempat lain."
LangString ProjectsStay ${LANG_ENGLISH} "Lifetable will be removed. Your projects and settings stay."
LangString ProjectsStay ${LANG_INDONESIAN} "Lifetable akan dihapus. Proyek dan pengaturan Anda tetap ada."
LangString Project ${LANG_ENGLISH} "Lifetable project"
LangString Project ${LANG_INDONESIAN} "Proyek Lifetable"

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 "ProductName" "Lifetable"
VIAddVersionKey /LANG=0 "FileDescription" "Lifetable installer"
VIAddVersionKey /LANG=0 "FileVersion" "${VERSION}"
VIAddVersionKey /LANG=0 "LegalCopyright" ""

; A DLL that is in use cannot be opened for writing. Nor can one that a backup made read-only.
!macro WaitUntilClosed
    ${DoWhile} ${FileExists} "$INSTDIR\runtime\python311.dll"
        SetFileAttributes "$INSTDIR\runtime\python311.dll" NORMAL
        ClearErrors
        FileOpen $0 "$INSTDIR\runtime\python311.dll" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(Running)" /SD IDCANCEL IDCANCEL`
            Abort
        ${EndIf}
    ${Loop}
!macroend

; Sets $1 to 1 if the folders here are ours. Any one sign is enough, since a virus scanner may have taken the
; launchers, and a power cut may have stopped the installer.
!macro FindInstallation
    ReadRegStr $0 HKCU "${UNINSTALL_KEY}" "InstallLocation"
    StrCpy $1 0
    ${If} ${FileExists} "${WINDOW}"
    ${OrIf} ${FileExists} "${PACKAGE}\*.*"
        StrCpy $1 1
    ${ElseIf} $0 == $INSTDIR
    ${AndIf} ${FileExists} "${UNINSTALLER}"
        StrCpy $1 1
    ${EndIf}
!macroend

; The folder that shows them to be ours goes last.
!macro RemoveFolders
    RMDir /r "$INSTDIR\licences"
    RMDir /r "$INSTDIR\runtime"
!macroend

!macro AnnounceFileTypes
    System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

Function .onInit
    !insertmacro MUI_LANGDLL_DISPLAY
    ${IfNot} ${AtLeastBuild} 17763
        MessageBox MB_OK|MB_ICONSTOP "$(TooOld)" /SD IDOK
        Abort
    ${EndIf}
FunctionEnd

Function un.onInit
    !insertmacro MUI_UNGETLANGUAGE
FunctionEnd

Section
    !insertmacro FindInstallation
    ${If} $1 == 1
        !insertmacro WaitUntilClosed
        ; Files of an older version would mix with the new ones.
        !insertmacro RemoveFolders
    ${ElseIf} ${FileExists} "$INSTDIR\runtime"
    ${OrIf} ${FileExists} "$INSTDIR\licences"
        MessageBox MB_OK|MB_ICONSTOP "$(Taken)" /SD IDOK
        Abort
    ${EndIf}

    ; First, so that an installation that is cut short can be told from other folders.
    CreateDirectory "${PACKAGE}"
    SetOutPath "$INSTDIR"
    File /r "${SOURCE}\*"
    WriteUninstaller "${UNINSTALLER}"
    ; The shortcut starts in this folder, so that file dialogs do not offer the program's own.
    SetOutPath "$DOCUMENTS"
    CreateShortcut "$SMPROGRAMS\Lifetable.lnk" "${WINDOW}"

    WriteRegStr HKCU "${EXTENSION}" "" "Lifetable.Project"
    WriteRegStr HKCU "${FILE_TYPE}" "" "$(Project)"
    WriteRegStr HKCU "${FILE_TYPE}\DefaultIcon" "" '"${WINDOW}",0'
    WriteRegStr HKCU "${FILE_TYPE}\shell\open\command" "" '"${WINDOW}" "%1"'
    !insertmacro AnnounceFileTypes

    WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayName" "Lifetable"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayVersion" "${VERSION}"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayIcon" "${WINDOW}"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "InstallLocation" "$INSTDIR"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "UninstallString" '"${UNINSTALLER}"'
    WriteRegStr HKCU "${UNINSTALL_KEY}" "QuietUninstallString" '"${UNINSTALLER}" /S'
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" "EstimatedSize" ${KILOBYTES}
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" "NoModify" 1
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" "NoRepair" 1
SectionEnd

Section Uninstall
    !insertmacro FindInstallation
    ${If} $1 == 1
        !insertmacro WaitUntilClosed
        !insertmacro RemoveFolders
    ${EndIf}
    Delete "${WINDOW}"
    Delete "$INSTDIR\lifetable.exe"
    Delete "${UNINSTALLER}"
    RMDir "$INSTDIR"

    ; A later installation in another folder owns the menu entry and the file type.
    ReadRegStr $0 HKCU "${UNINSTALL_KEY}" "InstallLocation"
    ${If} $0 == $INSTDIR
        Delete "$SMPROGRAMS\Lifetable.lnk"
        ReadRegStr $0 HKCU "${EXTENSION}" ""
        ${If} $0 == "Lifetable.Project"
            DeleteRegKey HKCU "${EXTENSION}"
        ${EndIf}
        DeleteRegKey HKCU "${FILE_TYPE}"
        DeleteRegKey HKCU "${UNINSTALL_KEY}"
        !insertmacro AnnounceFileTypes
    ${EndIf}
SectionEnd
