<project>
  <jdk>17</jdk>
</project>
