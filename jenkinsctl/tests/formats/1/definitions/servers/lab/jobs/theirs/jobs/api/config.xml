<project>
  <jdk>21</jdk>
</project>
