; Installs for one user, so it needs no administrator. scripts/windows defines VERSION, FILES, REMOVALS and OUTPUT.
Unicode true
Target amd64-unicode
Name "Undine"
OutFile "${OUTPUT}"
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor /SOLID lzma
InstallDir "$LOCALAPPDATA\Programs\Undine"

!define CLASSES "Software\Classes"
!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Undine"
!define VERB "${CLASSES}\SystemFileAssociations\.json\shell\Undine"
!define EDITOR "$INSTDIR\undine-editor.exe"
InstallDirRegKey HKCU "${ENTRY}" InstallLocation

!include MUI2.nsh
!define MUI_ICON undine.ico
!define MUI_UNICON undine.ico
!define MUI_FINISHPAGE_RUN "${EDITOR}"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

!macro TellExplorer
    System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)' ; SHCNE_ASSOCCHANGED
!macroend

Section
    SetOutPath "$INSTDIR"
    File /r "${FILES}/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    SetOutPath "$DOCUMENTS" ; where the shortcut starts
    CreateShortcut "$SMPROGRAMS\Undine.lnk" "${EDITOR}"

    WriteRegStr HKCU "${CLASSES}\Undine.Preset" "" "Undine water preset"
    WriteRegStr HKCU "${CLASSES}\Undine.Preset\DefaultIcon" "" "${EDITOR},0"
    WriteRegStr HKCU "${CLASSES}\Undine.Preset\shell\open\command" "" '"${EDITOR}" "%1"'
    WriteRegStr HKCU "${CLASSES}\.undine" "" "Undine.Preset"
    ; Windows knows a file by its last suffix alone, and .json is not ours to take. These add Undine to its menus.
    WriteRegStr HKCU "${CLASSES}\.json\OpenWithProgids" "Undine.Preset" ""
    WriteRegStr HKCU "${VERB}" "" "Open in Undine"
    WriteRegStr HKCU "${VERB}" "Icon" "${EDITOR},0"
    WriteRegStr HKCU "${VERB}" "AppliesTo" 'System.FileName:~>".water.json"'
    WriteRegStr HKCU "${VERB}\command" "" '"${EDITOR}" "%1"'

    WriteRegStr HKCU "${ENTRY}" DisplayName "Undine"
    WriteRegStr HKCU "${ENTRY}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${ENTRY}" DisplayIcon "${EDITOR},0"
    WriteRegStr HKCU "${ENTRY}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${ENTRY}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegDWORD HKCU "${ENTRY}" NoModify 1
    WriteRegDWORD HKCU "${ENTRY}" NoRepair 1
    !insertmacro TellExplorer
SectionEnd

Section Uninstall
    ; File by file, since the folder may hold the user's own.
    !include "${REMOVALS}"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\Undine.lnk"
    DeleteRegKey HKCU "${CLASSES}\Undine.Preset"
    DeleteRegKey HKCU "${CLASSES}\.undine"
    DeleteRegValue HKCU "${CLASSES}\.json\OpenWithProgids" "Undine.Preset"
    DeleteRegKey HKCU "${VERB}"
    DeleteRegKey HKCU "${ENTRY}"
    !insertmacro TellExplorer
SectionEnd
