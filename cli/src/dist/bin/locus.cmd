@echo off
rem Starts Locus. JAVA_HOME chooses the Java; LOCUS_OPTS or JAVA_OPTS pass it options such as -Xmx4g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -Xlog:disable -XX:-UsePerfData -Xss16m %JAVA_OPTS% %LOCUS_OPTS% -jar "%~dp0..\lib\locus-cli.jar" %*
exit /b %ERRORLEVEL%
