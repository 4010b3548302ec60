@echo off
rem Starts DocSpan from its archive, or from a clone that has been built. JAVA_HOME chooses the JDK,
rem and DOCSPAN_OPTS has further options for it.
setlocal

set "DOCSPAN_JAR=%~dp0..\lib\docspan-lookup.jar"
if not exist "%DOCSPAN_JAR%" set "DOCSPAN_JAR=%~dp0..\lookup\target\docspan\lib\docspan-lookup.jar"
if not exist "%DOCSPAN_JAR%" (
  echo error: DocSpan is not built; run "mvn package -DskipTests" in its folder 1>&2
  exit /b 2
)

set "DOCSPAN_JAVA=java"
if defined JAVA_HOME set "DOCSPAN_JAVA=%JAVA_HOME%\bin\java"

set "DOCSPAN_TUNING="
for %%c in (doc search serve mcp) do if "%~1"=="%%c" set "DOCSPAN_TUNING=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData -Xlog:disable -Xlog:all=warning:stderr"

"%DOCSPAN_JAVA%" %DOCSPAN_TUNING% %DOCSPAN_OPTS% -jar "%DOCSPAN_JAR%" %*
exit /b %ERRORLEVEL%
