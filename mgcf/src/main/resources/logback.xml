<configuration>
  <appender name="queue" class="org.openmgcf.mgcf.log.LogQueue">
    <layout class="org.openmgcf.mgcf.log.LogLayout">
      <format>${MGCF_LOG_FORMAT:-text}</format>
    </layout>
  </appender>

  <logger name="org.openmgcf" level="${MGCF_LOG_LEVEL:-INFO}"/>
  <root level="WARN">
    <appender-ref ref="queue"/>
  </root>
</configuration>
