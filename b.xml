<a><add name="x" connectionString="Server=${H};Password=${X}"/>
<password>${X}</password>
<add key="ApiKey" value="${X}"/></a>
